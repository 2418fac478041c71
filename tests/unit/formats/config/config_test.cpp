#include "../../testing.h"

#include "formats/config/config.h"

namespace nsap {
namespace {

std::string config_hosts(std::string_view text) { return hosts_in(text, read_as("config")); }

TEST_CASE("statements in force") {
    check_cases(
        [](std::string_view text) { return hosts_in(text); },
        {{"hostname a\nrouter isis 1\nnet 49.01\nhostname dynamic\nexit", "49.01 a\n"},
         {"  hostname a\n  router isis\n   net 49.01 ! why", "49.01 a\n"},
         {"hostname a\nrouter isis 1 net 49.01\nclns net 49.02", "49.01 a\n49.02 a\n"},
         {"hostname a\nip dhcp pool p\n hostname b\n net 49.09\nrouter isis\n net 49.01",
          "49.01 a\n"},
         {"hostname a\nhostname b\nrouter isis 1\n net 49.01\nrouter isis 2\n net 49.01",
          "49.01 b\n"},
         {"hostname a\ninterface e0\n description odd {\nrouter isis\n net 49.01", "49.01 a\n"},
         {"hostname a\nbanner motd #one line#\nrouter isis\n net 49.01", "49.01 a\n"},
         {"hostname a\nrouter isis\nnet 49.01\nsnmp-server community net 10", "49.01 a\n"},
         {"hostname a\nrouter isis 1\nnet 49.01\nrouter isis 2\nnet 49.02\nno router isis 1",
          "49.02 a\n"},
         {"hostname a\nbanner login Keep out\nrouter isis\n net 49.01", "49.01 a\n"},
         {"notes\n  set system host-name a\n  set protocols isis net 49.01", "49.01 a\n"},
         {"hostname a\nBanner motd @\nnet 49.09\n@\nRouter isis\n Net 49.01", "49.01 a\n"},
         {"hostname a\nprompt b\nrouter isis\n net 49.01", "49.01 a\n"},
         {"hostname a\n net 49.01\nhostname b\n net 49.02", "49.01 a\n49.02 b\n"},
         {"version 9.3\nhostname a\nversion 9.3\nrouter isis\n net 49.01", "49.01 a\n"},
         {"some notes\n\n  hostname a\n  router isis\n   net 49.01", "49.01 a\n"},
         {"hostname a\ngroup G\n router isis 1\n  net 49.01\nend-group\napply-group G",
          "49.01 a\n"},
         {"set groups re0 system host-name a\nset groups re1 system host-name b\nset apply-groups "
          "[ re1 re0 ]\nset interfaces lo0.0 family iso address 49.01",
          "49.01 b\n"},
         {"groups { node0 { system { host-name a; } } }\napply-groups \"${node}\";\n"
          "set interfaces lo0.0 family iso address 49.01",
          "49.01 a\n"},
         {"set system host-name a\ndeactivate interfaces lo0\nactivate interfaces lo0\nset "
          "interfaces lo0 unit 0 family iso address 49.01",
          "49.01 a\n"},
         {"system { host-name a; } interfaces { lo0 { unit 0 { family iso { address 49.01; } } } }",
          "49.01 a\n"},
         {"router isis\nsys-name a\nsystem-id 0000.0000.0001\nmanual-area 49.0001",
          "49.0001.0000.0000.0001.00 a\n"},
         {"hostname a\ninterface x",
          "t: f.cfg: notice: this configuration has no NET in force\n"}});
}

TEST_CASE("a statement is found wherever it stands in its line") {
    for (size_t blanks = 1; blanks < 200; ++blanks) {
        const std::string gap(blanks, ' ');
        CAPTURE(blanks);
        CHECK(config_hosts(concat("hostname a\nrouter isis\n", gap, "net 49.01")) == "49.01 a\n");
        CHECK(config_hosts(concat("sys", gap, "name a\nclns", gap, "net 49.01")) == "49.01 a\n");
        CHECK(config_hosts(concat("a\n b", gap, "49.0000.0000.0001.00")).find("not understood") !=
              npos);
    }
}

TEST_CASE("what looks like part of a NET is never skipped in silence") {
    check_mentions(
        config_hosts,
        {{"hostname a\nx\n title 49.0001.0000.0000.0001.00",
          "f.cfg:3: '49.0001.0000.0000.0001.00' seems"},
         {"x title=49000100000000000100", "f.cfg:1: '49000100000000000100' seems"},
         {"x 86.0001.0000.0000.0001.00", "f.cfg:1: '86.0001.0000.0000.0001.00' seems"},
         {"r1(config-router)#net 49.0001.0000.0000.0001.00", "is not understood"},
         {"router isis 1\n area 49.0001", "f.cfg:2: '49.0001' seems"},
         {"/configure log router Base isis 0 area-id 49.0001", "f.cfg:1: '49.0001' seems"},
         {"router isis\nsystem-id 0000.0000.0001",
          "f.cfg:2: '0000.0000.0001' is a system ID with no area"},
         {"router isis\nmanual-area 49.0001", "f.cfg:2: '49.0001' is an area with no system ID"},
         {"hostname a\nclns net 49.01\nx 49.0001.0000.0000.0001.00", "f.cfg:3: warning: '49.0001"},
         {"/configure router router-id 192.0.2.1\n/configure router isis area-id 49\n"
          "/configure x isis system-id 0000.0000.0001",
          "f.cfg:3: '0000.0000.0001' seems"},
         {"set logical-systems Blue interfaces lo0 unit 1 family iso address 49.01",
          "notice: leaving out the NET of logical system 'Blue'"}});
    for (const std::string_view text :
         {"clns route 49.0001.0000.0000.0001.00 e0",
          "interface e0\n description 49.0001.0000.0000.0001.00", "x ! 49.0001.0000.0000.0001.00",
          "x 49.0001.0000.0000.0001.00\nno x", "r1#ping 49.0001.0000.0000.0001.00",
          "snmp-server view v 1.3.6.1.4.1.9.9.43.1.1.1.100", "router ospf 1\n area-id 10",
          "net commit", "set groups spare x 49.0001.0000.0000.0001.00"})
        CHECK(config_hosts(text) == "t: f.cfg: notice: this configuration has no NET in force\n");
}

TEST_CASE("damage in a configuration is reported at its line") {
    check_mentions(
        config_hosts,
        {{"hostname a\nrouter isis\n net 49.0001.0000.0000.001.00",
          "f.cfg:3: '49.0001.0000.0000.001.00' has an odd"},
         {"router isis\n net 49.0001.{{ id }}.00",
          "f.cfg:2: '49.0001.{{ id }}.00' is still a template"},
         {"protocols {\n isis {\n net ${NET}\n }\n}", "f.cfg:3: '${NET}' is still a template"},
         {"isis {\n instance a {\n net [\n 49.01\n 49.1\n ]\n }\n}", "f.cfg:5: '49.1' has an odd"},
         {"router isis\nmanual-area 49.001", "f.cfg:2: '49.001' is not an area address"},
         {"router isis\nmanual-area 49\nsystem-id 0000.0001",
          "f.cfg:3: '0000.0001' is not a system ID"},
         {"/configure router router-id 10.1\n/configure router isis area-id 49",
          "f.cfg:1: '10.1' is not an IPv4"},
         {"hostname a\nbanner motd ^\n", "f.cfg:2: this banner never ends"},
         {"system {\n message \"a\n}", "f.cfg:1: a comment or string"},
         {"system {\n host-name a;",
          "f.cfg:1: warning: the configuration ends before this block is closed"}});
}

TEST_CASE("where one configuration ends and the next begins") {
    check_cases(
        config_hosts,
        {{"set protocols isis net 49.01\nset system host-name a\nset protocols isis net "
          "49.02\nset system host-name b",
          "49.01 a\n49.02 b\n"},
         {"set system host-name a\nset protocols isis net 49.01\nset system host-name "
          "b\nset protocols isis net 49.02",
          "49.01 a\n49.02 b\n"},
         {"hostname a\nset protocols isis net 49.01\nset system host-name b", "49.01 b\n"},
         {"set version 1\nset groups g system host-name a\nset apply-groups g\nset interfaces "
          "lo0.0 family iso address 49.01\nset version 1\nset system host-name b",
          "49.01 a\n"},
         {"system {\n host-name a;\nsystem {\n host-name b;\n}\nprotocols { isis { net 49.01; } "
          "}\nsystem {\n}",
          "49.01 b\nt: f.cfg:1: warning: the configuration ends before this block is closed, so it "
          "may have been cut short; save it again\n"},
         {"/configure router interface system ipv4 primary address 192.0.2.9\n"
          "/configure router isis area-address 49.0001\n/configure system name a\n"
          "/configure router router-id 192.0.2.1",
          "49.0001.1920.0000.2001.00 a\n"},
         {"/configure system name a\n/configure router router-id 192.0.2.9\n/configure "
          "system name b\n"
          "/configure router interface system address 192.0.2.1\n/configure router isis "
          "area-id 49.0001",
          "49.0001.1920.0000.2001.00 b\n"}});
    check_mentions(config_hosts,
                   {{"set system host-name a\nset protocols isis net 49.01\nset system host-name b",
                     "f.cfg:3: the NET above could belong to 'a' or to 'b'"},
                    {"set protocols isis x net 49.01\nset system host-name a\nset protocols isis y "
                     "net 49.02\nset system host-name b",
                     "f.cfg:4: the NET above could belong to 'a' or to 'b'"}});
}

/// Writes the count of NETs in each instance, with "L1" where that applies, and the loopbacks.
class FactsSink final : public HostSink {
public:
    using HostSink::HostSink;

    void add(const Host& /*host*/) override {}
    bool wants_routers() const override { return true; }
    void add_router(RouterFacts&& router) override {
        for (const auto& instance : router.instances)
            text += concat(instance.nets.size(), instance.level_1_only ? "L1 " : " ");
        for (const uint32_t loopback : router.loopbacks)
            text += ipv4_text(loopback);
    }

    std::string text;
};

TEST_CASE("the instances, levels and loopbacks of each vendor") {
    check_cases(
        [](std::string_view text) {
            Capture capture;
            FactsSink sink(capture.reporter);
            const HostOptions options;
            HostValidator validator(options, sink);
            LineReader lines(text, "f.cfg");
            read_config({&lines, 1}, validator);
            return sink.text;
        },
        {{"interface Loopback0\n ip address 192.0.2.1 255.255.255.255\ninterface e0\n ip address "
          "192.0.2.9/31\n"
          "router isis a\n net 49.01\n net 49.02\n is-type level-1\n vrf b\n  net 49.03\n  is-type "
          "level-1-2",
          "2L1 1 192.0.2.1"},
         {"interface LoopBack0\n ip address 192.0.2.1 32\nisis 1\n is-level level-1\n "
          "network-entity 49.01",
          "1L1 192.0.2.1"},
         {"set interfaces lo0 unit 0 family inet address 192.0.2.1/32\nset interfaces lo0 unit 0 "
          "family iso address 49.01\n"
          "set interfaces lo0 unit 1 family iso address 49.02\nset protocols isis level 2 disable",
          "1L1 1 192.0.2.1"},
         {"set interfaces lo0 unit 0 family iso address 49.01\nset protocols isis level 1 disable",
          "1 "},
         {"set interfaces loopback lo address 192.0.2.1/32\nset protocols isis level level-1\nset "
          "protocols isis net 49.01",
          "1L1 192.0.2.1"},
         {"/configure router interface system address 192.0.2.1/32\n/configure router isis "
          "level-capability level-1\n"
          "/configure router isis area-id 49",
          "1L1 192.0.2.1"},
         {"/configure router Base router-id 192.0.2.1\n/configure router Base isis 0 "
          "level-capability 1\n"
          "/configure router Base isis 0 area-address [49 50]",
          "2L1 192.0.2.1"},
         {"set / interface system0 subinterface 0 ipv4 address 192.0.2.1/32\n"
          "set / network-instance a protocols isis instance b level-capability L1\n"
          "set / network-instance a protocols isis instance b net [ 49.01 ]",
          "1L1 192.0.2.1"},
         {"/ip address\nadd address=192.0.2.1 interface=lo\n/routing isis instance\nadd areas=49 "
          "system-id=0000.0000.0001",
          "1 192.0.2.1"},
         {"interface loopback 1\nip address 1 192.0.2.1/32\nexit\nrouter isis\nis-type "
          "l1\nsystem-id 0000.0000.0001\nmanual-area 49",
          "1L1 192.0.2.1"},
         {"router isis4 1\n net-id 49.01\n is-type level1", "1L1 "}});
}

TEST_CASE("files are told apart by content") {
    check_cases(
        [](std::string_view text) {
            return std::string(detect_format(std::string(text)).format->name);
        },
        {{"h NSAP 0x49", "zone"},
         {"; c\nh 60 IN TXT hostname", "zone"},
         {"@ SOA a b (\n", "zone"},
         {"4444333322221111 NSAP-PTR a.", "zone"},
         {"Name NSAP Site\nr 49.0001.1921.6800.1001.00 x", "table"},
         {"49.0001.1921.6800.1001.00 ns gw", "table"},
         {"r1#show run\n!\nhostname r1", "config"},
         {"clns host p 49.0001.1921.6800.1001.00\nrouter isis", "config"},
         {"* 0000.0000.0001 r1", "isis-hostnames"}});
}

TEST_CASE("a configuration claims no table") {
    check_cases(
        [](std::string_view text) {
            return config_detection_score(OwnedSample(text)) > 0 ? "config" : "no";
        },
        {{"hostname nsap", "no"},
         {"System ID,Hostname", "no"},
         {"Routers\nhostname net\nr1 49.0001.1921.6800.1001.00", "no"},
         {"hostname isis_net\nr1 49.0001.1921.6800.1001.00\nr2\nr3", "no"},
         {"hostname ip\nr1 192.0.2.1", "no"},
         {"core routers\n  r1 49.0001.1921.6800.1001.00\n  r2 49.0001.1921.6800.1002.00", "no"},
         {"interface 49.0001.1921.6800.1001.00\nversion 49.0001.1921.6800.1002.00", "no"},
         {"clns host r 49.0001.1921.6800.1001.00\nno clns host s 49.0001.1921.6800.1002.00", "no"},
         {"a.cfg:hostname a\na.cfg: net 49.0001.1921.6800.1001.00", "no"},
         {"a.set:set interfaces lo0 unit 0 family iso address 49.0001.1921.6800.1001.00", "no"},
         {"r1,49.0001.1921.6800.1001.00,{ \"a\": 1 }", "no"},
         {"config system global\n    set timezone 04\nend", "no"},
         {"hostname r1", "config"},
         {"route-map a permit 10", "config"},
         {" net 49.0001.1921.6800.1001.00", "config"},
         {"system-name a\nprotocol is\n enable\n title 49.0001.1921.6800.1001.00", "config"}});
}

} // namespace
} // namespace nsap
