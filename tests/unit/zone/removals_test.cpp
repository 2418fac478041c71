#include "zone_testing.h"

namespace nsap {
namespace {

SourceGap gap_of(SourceGap::Kind kind, std::string_view host = "") {
    return {kind, {"file", 0}, "the reason", std::string(host), numbered_net("2")};
}

/// "refused", "warned" or "allowed", for a zone that had r1.test and r2.lon.test.
std::string verdict_on_removal(std::string_view new_hosts, std::vector<SourceGap> gaps,
                               const std::function<void(HostOptions&)>& configure = {}) {
    ServedZoneFixture fixture;
    if (configure)
        configure(fixture.options.hosts);
    fixture.capture.reporter.silence_notices();
    for (SourceGap& gap : gaps)
        fixture.zone.add_gap(std::move(gap));
    const Changes changes = fixture.changes("1=r1.test 2=r2.lon.test", new_hosts);
    if (!approve_removals(changes, fixture.zone, {RemovalLimit{100, true}}))
        return "refused";
    return fixture.capture.messages.empty() ? "allowed" : "warned";
}

TEST_CASE("a failed backup protects the host that its file is named after") {
    check_cases(
        [](std::string_view file) {
            return verdict_on_removal("1=r1.test", {gap_of(SourceGap::Kind::failed_backup, file)});
        },
        {{"r2", "refused"},
         {"R2.Lon", "refused"},
         {"r2.lon.test", "refused"},
         {"r2.lon.mgmt.example.org", "refused"},
         {"r2.par", "allowed"},
         {"r2.lo", "allowed"},
         {"r", "allowed"},
         {"r22", "allowed"},
         {"r1", "allowed"},
         {"", "allowed"}});
}

TEST_CASE("a host that is still in the sources is never in doubt") {
    using Kind = SourceGap::Kind;
    for (const Kind kind :
         {Kind::failed_backup, Kind::unread_address, Kind::hidden_hosts, Kind::incomplete_reply})
        check_cases(
            [kind](std::string_view hosts) {
                return verdict_on_removal(hosts, {gap_of(kind, "r2")});
            },
            {{"1=r1.test", "refused"},
             {"", "refused"},
             {"1=r1.test 3=r2.par.test", "refused"},
             {"1=r1.test 2=r2.lon.test", "allowed"},
             {"1=r1.test 3=R2.lon.test", "allowed"},
             {"1=r1.test 2=new.test", "allowed"},
             {"1=r1.test 2=outside.example", "allowed"}});
}

TEST_CASE("an unread address protects only itself, with any selector or none") {
    check_cases(
        [](std::string_view digits) {
            SourceGap gap = gap_of(SourceGap::Kind::unread_address);
            gap.address = Address(digits);
            return verdict_on_removal("1=r1.test", {gap});
        },
        {{"49000100000000000207", "refused"},
         {"490001000000000002", "refused"},
         {"49000100000000000300", "allowed"}});
}

TEST_CASE("a configuration with no NET only warns, unless there is another gap") {
    using Kind = SourceGap::Kind;
    const SourceGap no_net = gap_of(Kind::file_without_net, "r2");
    CHECK(verdict_on_removal("1=r1.test", {no_net}) == "warned");
    for (const Kind kind : {Kind::failed_backup, Kind::unread_address, Kind::hidden_hosts}) {
        CHECK(verdict_on_removal("1=r1.test", {no_net, gap_of(kind, "r2")}) == "refused");
        CHECK(verdict_on_removal("1=r1.test", {gap_of(kind, "r2.lon"), no_net}) == "refused");
    }
}

TEST_CASE("a host that is left out on request is not in doubt") {
    const auto status = [](const std::function<void(HostOptions&)>& configure) {
        return verdict_on_removal("1=r1.test", {gap_of(SourceGap::Kind::hidden_hosts)}, configure);
    };
    CHECK(status([](HostOptions& hosts) { hosts.excluded = {"r2.*"}; }) == "allowed");
    CHECK(status([](HostOptions& hosts) { hosts.excluded = {"r3.*"}; }) == "refused");
    CHECK(status([](HostOptions& hosts) { hosts.within = {numbered_net("1")}; }) == "allowed");
    CHECK(status([](HostOptions& hosts) { hosts.outside = {numbered_net("2")}; }) == "allowed");
}

TEST_CASE("a refusal names the file, the hosts and the reason") {
    ServedZoneFixture fixture;
    fixture.zone.add_gap(gap_of(SourceGap::Kind::failed_backup, "r2"));
    CHECK_FALSE(approve_removals(fixture.changes("1=r1.test 2=r2.test", ""), fixture.zone, {}));
    CHECK(fixture.capture.messages == "t: file: refusing to remove 'r2.test' "
                                      "(49.0001.0000.0000.0002.00), which may still exist: the "
                                      "reason\n");
}

TEST_CASE("limits on the removal of one host in four") {
    check_cases(
        [](std::string_view text) -> std::string {
            const auto limit = parse_removal_limit(text);
            if (!limit)
                return "invalid";
            ServedZoneFixture fixture;
            const Changes changes = fixture.changes("1=a.test 2=b.test 3=c.test 4=d.test",
                                                    "1=a.test 2=b.test 3=c.test");
            return approve_removals(changes, fixture.zone, {*limit}) ? "allowed" : "refused";
        },
        {{"1", "allowed"},
         {"0", "refused"},
         {"25%", "allowed"},
         {"24%", "refused"},
         {"101%", "invalid"},
         {"%", "invalid"},
         {"-1", "invalid"}});
}

} // namespace
} // namespace nsap
