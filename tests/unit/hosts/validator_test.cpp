#include "../testing.h"
#include "hosts/file_name.h"

namespace nsap {
namespace {

TEST_CASE("a file lends its name unless its suffix says that it is not data") {
    check_cases(name_of_file, {{"/lab/r1.cfg", "r1"},
                               {"/lab/r1.example.net.conf.bak", "r1.example.net"},
                               {"/lab/east/etc/frr/frr.conf", "east"},
                               {"/lab/r1.log", "r1"},
                               {"/lab/guide.md", ""},
                               {"/lab/r1.cfg.j2", ""},
                               {"/lab/two words.cfg", ""},
                               {"/dev/fd/63", ""}});
}

TEST_CASE("the validator qualifies names and leaves out hosts on request") {
    Capture capture;
    ListingSink sink(capture, false);
    HostLog log;
    log.keeps_addresses = true;
    HostOptions options;
    options.qualifier.domain = *Name::absolute("example.net");
    options.outside = {Address("490002")};
    options.excluded = {"lab-*", "unused"};
    options.log = &log;
    HostValidator validator(options, sink);

    CHECK(validator.add("49.0001.0000.0000.0001.00", "r1", {}, Source::table));
    CHECK(validator.add("49.0002.0000.0000.0002.00", "r2", {}, Source::table));
    CHECK(validator.add("49.0001.0000.0000.0003.00", "LAB-3", {}, Source::table));
    CHECK_FALSE(validator.add("49.0001.0000.0000.0004.00", "two words", {}, Source::table));

    CHECK(capture.output == "49.0001.0000.0000.0001.00 r1.example.net\n");
    CHECK(validator.hosts() == 3);
    CHECK(log.matched_patterns == std::set<std::string>{"lab-*"});
    CHECK(log.has(Address("49000200000000000206")));
    CHECK_FALSE(log.has(Address("49000100000000000400")));
}

TEST_CASE("a choice is shown as an option that a shell accepts") {
    const Choice choice{"--host-path", {"*", "london"}, {{"*.*", "core1"}}, "the hosts"};
    CHECK(as_option(choice) == "--host-path '*' ('london')");
    CHECK(as_option({"--host-path", {"it's"}}) == "--host-path 'it'\\''s'");
    CHECK(ambiguity_warning(choice).find("could be --host-path '*.*' ('core1')") != npos);
}

} // namespace
} // namespace nsap
