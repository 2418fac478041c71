#include "../../testing.h"

#include "formats/config/config.h"

namespace nsap {
namespace {

std::string hosts_in_force(std::string_view text) { return hosts_in(text, read_as("config")); }

/// The router has 49.01 of its own, and its group G has 49.09.
std::string with_junos_group(std::string_view text) {
    return hosts_in_force(concat("set groups G interfaces lo0 unit 0 family iso address 49.09\n"
                                 "set system host-name a\n"
                                 "set interfaces lo0 unit 0 family iso address 49.01\n",
                                 text, '\n'));
}

TEST_CASE("a group counts where it is applied, and not where it is excepted") {
    constexpr std::string_view own = "49.01 a\n";
    constexpr std::string_view both = "49.09 a\n49.01 a\n";
    check_cases(with_junos_group,
                {{"", own},
                 {"set apply-groups G", both},
                 {"set interfaces apply-groups G", both},
                 {"set interfaces lo0.0 apply-groups G", both},
                 {"set interfaces lo0 unit 1 apply-groups G", own},
                 {"set system apply-groups G", own},
                 {"set apply-groups G\nset interfaces lo0 apply-groups-except G", own},
                 {"set apply-groups G\nset interfaces apply-groups-except [ F G ]", own},
                 {"set apply-groups G\nset interfaces lo1 apply-groups-except G", both},
                 {"set interfaces apply-groups-except G\nset interfaces lo0 apply-groups G", both},
                 {"set apply-groups G\ndelete apply-groups G", own},
                 {"set apply-groups G\ndeactivate groups G", own},
                 {"set groups H interfaces apply-groups G", own},
                 {"set groups H interfaces apply-groups G\nset apply-groups H", both}});
    check_cases(hosts_in_force,
                {{"set groups A system host-name outer\nset groups B system host-name inner\n"
                  "set apply-groups A\nset system apply-groups B\nset protocols isis x net 49.01",
                  "49.01 inner\n"},
                 {"hostname a\ngroup G\n router isis 2\n  net 49.09\nend-group\n"
                  "router isis 1\n apply-group G\n net 49.01",
                  own},
                 {"hostname a\ngroup G\n router isis 1\n  net 49.09\nend-group\napply-group G\n"
                  "router isis 1\n exclude-group G\n net 49.01",
                  own}});
}

TEST_CASE("a capitalised group is a group, unless it is a title") {
    check_cases(hosts_in_force,
                {{"hostname a\nGroup X\n router isis '.*'\n  net 49.0009.0000.0000.0009.00\n"
                  "end-group\nrouter isis 1\n net 49.01",
                  "49.01 a\n"},
                 {"Group A\n hostname a\n router isis\n  net 49.01\n"
                  "Group B\n hostname b\n router isis\n  net 49.02",
                  "49.01 a\n49.02 b\n"}});
    check_mentions(hosts_in_force, {{"Group A\n router isis\n  net 49.0009.0000.0000.0009.00",
                                     "f.cfg:3: warning: this NET is taken to be in a"}});
}

TEST_CASE("a negation matches by meaning") {
    for (const std::string_view text :
         {"hostname a\nrouter isis 1\n net 49.09ab\n no net 0x49.09.AB\n net 49.01",
          "hostname a\nrouter isis core\n net 49.01\nrouter isis\n net 49.09\nno router isis",
          "sysname a\nisis\n network-entity 49.09\nisis 2\n network-entity 49.01\nundo isis 1",
          "set system host-name a\nset interfaces lo0.0 family iso address 49.09\n"
          "delete interfaces lo0 unit 0\nset interfaces lo0.0 family iso address 49.01",
          "set system host-name a\nset interfaces lo0 unit 1 family iso address 49.09\n"
          "deactivate interfaces lo0.1\nset interfaces lo0.0 family iso address 49.01",
          "set / isis instance i net [ 49.01 49.08 49.09 ]\n"
          "delete / isis instance i net [ 49.08 49.09 ]\nset / system name host-name a",
          "system { host-name a; }\ninterfaces { lo0 { unit 0 { family iso {\n address 49.09;\n"
          " delete: address 49.09;\n address 49.01; } } } }"}) {
        CAPTURE(std::string(text));
        CHECK(hosts_in_force(text) == "49.01 a\n");
    }
    CHECK(hosts_in_force("/configure system name a\n/configure router router-id 192.0.2.1\n"
                         "/configure router Base isis 0 area-id 49.0009\n"
                         "/configure router isis 1 area-id 49.0001\n/configure router no isis\n") ==
          "49.0001.1920.0000.2001.00 a\n");
}

TEST_CASE("there is a warning where it is not clear what is in force") {
    check_mentions(
        with_junos_group,
        {{"set groups H interfaces <lo*> unit 0 family iso address 49.08\nset apply-groups H",
          "f.cfg:4: warning: '49.08' is under a pattern in group"},
         {"rename interfaces lo0 unit 0 to unit 1", "f.cfg:4: warning: this command may"},
         {"replace pattern 49.01 with 49.02", "f.cfg:4: warning: this command may"},
         {"wildcard delete interfaces lo*", "f.cfg:4: warning: this command may"},
         {"interfaces {\n replace:\n lo0 {\n }\n}", "f.cfg:6: warning: this command may"}});
    check_cases(with_junos_group,
                {{"set groups H interfaces <lo*> unit 0 family iso address 49.08", "49.01 a\n"},
                 {"rename interfaces ge-0/0/0 to ge-0/0/1", "49.01 a\n"},
                 {"interfaces {\n replace: ge-0/0/0 {\n }\n}", "49.01 a\n"}});
}

TEST_CASE("the IS-IS name serves where there is no host name") {
    check_cases(hosts_in_force,
                {{"router isis core\n is-hostname b\n net 49.01", "49.01 b\n"},
                 {"isis 1\n is-name b\n network-entity 49.01", "49.01 b\n"},
                 {"hostname a\nisis 1\n is-name b\n network-entity 49.01", "49.01 a\n"}});
    check_mentions(hosts_in_force,
                   {{"router isis 1\n is-hostname b\n net 49.01\nrouter isis 2\n is-hostname c",
                     "f.cfg:5: warning: IS-IS calls this router both 'b' and 'c'"}});
}

TEST_CASE("name maps are hosts on request") {
    SourceOptions options = read_as("config");
    options.hosts.name_maps = true;
    const auto read = [&options](std::string_view text) { return hosts_in(text, options); };
    check_cases(read,
                {{"clns host b 49.0001.0000.0000.0002.00\ntarp map C 49.0001.0000.0000.0003.00\n"
                  "clns host d 49.0001.0000.0000.0004.00\nno clns host d",
                  "49.0001.0000.0000.0002.00 b\n49.0001.0000.0000.0003.00 C\n"}});
    constexpr std::string_view only_ids = "isis 1\n is-name map 0000.0000.0002 b\n"
                                          "set system static-host-mapping c sysid 0000.0000.0003";
    check_mentions(read, {{only_ids, "f.cfg:2: warning: skipping the name map for 'b'"}});
    options.hosts.syntax.area = Address("490007");
    check_cases(read, {{only_ids, "49.0007.0000.0000.0002.00 b\n49.0007.0000.0000.0003.00 c\n"}});
}

/// Lists the routers that have no NET, with the lines that name them.
class NoNetSink final : public HostSink {
public:
    using HostSink::HostSink;

    void add(const Host& /*host*/) override {}
    bool wants_routers() const override { return true; }
    void add_router(RouterFacts&& router) override {
        if (router.instances.empty())
            text += concat(router.name, ':', router.place.line);
    }

    std::string text;
};

TEST_CASE("a named router that runs IS-IS without a NET is given to the sink") {
    check_cases(
        [](std::string_view text) {
            Capture capture;
            NoNetSink sink(capture.reporter);
            const HostOptions options;
            HostValidator validator(options, sink);
            LineReader lines(text, "f.cfg");
            read_config({&lines, 1}, validator);
            return sink.text;
        },
        {{"!\nhostname a\nrouter isis core\n", "a:2"},
         {"sysname a\nisis 1\n", "a:1"},
         {"set system host-name a\nset protocols isis interface lo0.0\n", "a:1"},
         {"system {\n host-name a;\n}\nprotocols {\n isis {\n }\n}\n", "a:2"},
         {"/configure system name a\n/configure router isis no shutdown\n"
          "/configure router isis 0 admin-state enable\n",
          "a:1"},
         {"hostname a\nrouter isis core\n net 49.01\n", ""},
         {"hostname a\nrouter isis core\n net 49.1\n", ""},
         {"hostname a\nrouter isis core\n title 49.0001.0000.0000.0001.00\n", ""},
         {"hostname a\nrouter isis core\nno router isis core\n", ""},
         {"hostname a\ninterface e0\n ip router isis core\nisis enable\n", ""},
         {"router isis core\n", ""}});
}

} // namespace
} // namespace nsap
