#include "zone/publish.h"
#include "zone/update.h"
#include "zone_testing.h"

namespace nsap {
namespace {

std::string printed_changes(std::string_view old_hosts, std::string_view new_hosts) {
    ServedZoneFixture fixture;
    fixture.changes(old_hosts, new_hosts).print_hosts(fixture.capture.out);
    return fixture.output();
}

std::string script_for(std::string_view old_hosts, std::string_view new_hosts,
                       const ScriptOptions& options) {
    ServedZoneFixture fixture;
    Changes changes = fixture.changes(old_hosts, new_hosts);
    write_script(fixture.zone, changes.take_by_owner(), options, fixture.capture.out);
    return fixture.output();
}

TEST_CASE("changes are listed by address, with a removal before an addition") {
    CHECK(printed_changes("3=c.test 2=z.test", "2=b.test 1=a.test 3=c.test") ==
          "+49.0001.0000.0000.0001.00\ta.test\n"
          "-49.0001.0000.0000.0002.00\tz.test\n"
          "+49.0001.0000.0000.0002.00\tb.test\n");
}

TEST_CASE("letter case, order and duplicates are not changes") {
    CHECK(printed_changes("1=A.test 2=b.test 1=a.test", "2=b.test 2=B.test 1=a.test").empty());
    CHECK(printed_changes("1=a.test 1=A.test", "") == "-49.0001.0000.0000.0001.00\ta.test\n");
}

TEST_CASE("a script requires the SOA, or else the sets that it changes") {
    const std::string updates = "update delete a.test. IN NSAP 0x49.0001.0000.0000.0002.00\n"
                                "update add a.test. 60 IN NSAP 0x49.0001.0000.0000.0003.00\n"
                                "update add b.test. 3600 IN NSAP 0x49.0001.0000.0000.0004.00\n"
                                "send\n";
    const auto script = [](const ScriptOptions& options) {
        return script_for("1=a.test 2=a.test 5=c.test", "1=a.test 3=a.test 4=b.test 5=c.test",
                          options);
    };
    const Soa soa{Name::trusted("ns.test"), Name::trusted("me.test"), 5, 4, 3, 2, 1};
    CHECK(script({"::1 53", soa}) ==
          "server ::1 53\nzone test.\nprereq yxrrset test. IN SOA ns.test. me.test. 5 4 3 2 1\n" +
              updates);
    CHECK(script({"", soa, true}) == "zone test.\n"
                                     "prereq yxrrset a.test. IN NSAP 0x49.0001.0000.0000.0001.00\n"
                                     "prereq yxrrset a.test. IN NSAP 0x49.0001.0000.0000.0002.00\n"
                                     "prereq nxrrset b.test. IN NSAP\n" +
                                         updates);
    CHECK(script_for("1=a.test", "1=a.test", {"::1 53", soa}).empty());
}

TEST_CASE("serials rise by the arithmetic of RFC 1982") {
    CHECK(next_serial(5, 9) == 9);
    CHECK(next_serial(5, 5) == 6);
    CHECK(next_serial(5, 0x80000004) == 0x80000004);
    CHECK(next_serial(5, 0x80000005) == 6);
    CHECK(next_serial(0xffffffff, 7) == 7);
    CHECK(next_serial(0xffffffff, 0xfffffff0) == 0);
}

} // namespace
} // namespace nsap
