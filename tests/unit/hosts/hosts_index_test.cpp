#include "../testing.h"
#include "hosts/hosts_index.h"

namespace nsap {
namespace {

/// An index of hosts that are given as "HEX NAME", one to a line of the file "f".
struct IndexOfHosts {
    Capture capture;
    HostsIndex index{capture.reporter};
    uint64_t line = 0;

    IndexOfHosts& add(Source source, std::initializer_list<std::string_view> hosts) {
        for (std::string_view text : hosts) {
            const ParsedAddress parsed{Address(take_word(text))};
            index.add({parsed, trim(text), {}, {"f", ++line}, source});
        }
        return *this;
    }
    IndexOfHosts& alias(std::string_view name, std::string_view target) {
        index.add_alias(Name::trusted(name), Name::trusted(target), {}, Source::table);
        return *this;
    }
    const HostsIndex& built() {
        index.build();
        return index;
    }
};

std::string matches_text(const Result<HostsIndex::Matches>& matches) {
    if (!matches)
        return matches.problem().message;
    std::string text;
    for (const HostRef& host : in_input_order(*matches))
        text += concat(text.empty() ? "" : ", ", host->address().digits(), ' ', host->name());
    return text;
}

std::string duplicate_in(IndexOfHosts& hosts, std::string_view id = "000000000001") {
    const HostsIndex& index = hosts.built();
    const auto conflict = index.duplicate_system_id(id);
    return conflict ? index.describe(*conflict) : "none";
}

TEST_CASE("the index finds a name in full, by its alias or by its first label") {
    IndexOfHosts hosts;
    hosts.add(Source::table, {"49000100000000000100 r1.a.test", "49000100000000000100 R1.a.test",
                              "49000100000000000200 r2.a.test", "49000100000000000300 r2.b.test",
                              "49000100000000000400 *.a.test"});
    hosts.alias("gw.a.test", "r1.a.test").alias("ping.a.test", "pong.a.test");
    const HostsIndex& index = hosts.alias("pong.a.test", "ping.a.test").built();
    check_cases([&](std::string_view name) { return matches_text(index.by_name(name)); },
                {{"R1.A.TEST.", "49000100000000000100 r1.a.test"},
                 {"r1", "49000100000000000100 r1.a.test"},
                 {"gw", "49000100000000000100 r1.a.test"},
                 {"r1.", ""},
                 {"r1.a", ""},
                 {"ping", ""},
                 {"*.a.test", ""},
                 {"r2", "it could be r2.a.test or r2.b.test; write the name in full"}});
}

TEST_CASE("the index tries an address as it is, with selector 00, and by its system ID") {
    IndexOfHosts hosts;
    hosts.add(Source::table,
              {"49000100000000000100 zero", "49000100000000000106 tcp", "4901 tiny"});
    const HostsIndex& index = hosts.add(Source::system_id, {"000000000002 bare"}).built();
    check_cases([&](auto hex) { return matches_text(index.by_address({Address(hex)})); },
                {{"49000100000000000106", "49000100000000000106 tcp"},
                 {"49000100000000000111", "49000100000000000100 zero"},
                 {"49000900000000000200", "000000000002 bare"},
                 {"49000900000000000100", ""},
                 {"4901", "4901 tiny"}});
}

TEST_CASE("a name map answers only what no other source does") {
    IndexOfHosts hosts;
    hosts.add(Source::name_map, {"49000100000000000100 stale", "49000100000000000200 r2"});
    const HostsIndex& index = hosts.add(Source::config, {"49000100000000000100 r1"}).built();
    CHECK(matches_text(index.by_system_id("000000000001")) == "49000100000000000100 r1");
    CHECK(matches_text(index.by_system_id("000000000002")) == "49000100000000000200 r2");
}

TEST_CASE("a name with a whole address is not answered with a bare system ID") {
    IndexOfHosts hosts;
    hosts.add(Source::system_id, {"000000000001 r1", "000000000002 r2"});
    const HostsIndex& index = hosts.add(Source::table, {"49000100000000000100 r1"}).built();
    CHECK(matches_text(index.by_name("r1")) == "49000100000000000100 r1");
    CHECK(matches_text(index.by_name("r2")) == "000000000002 r2");
}

TEST_CASE("only routers conflict over one address") {
    IndexOfHosts hosts;
    hosts.add(Source::config, {"49000100000000000100 a", "49000100000000000100 a.test",
                               "49000100000000000100 b", "49000100000000000200 c"});
    const HostsIndex& index = hosts.add(Source::table, {"49000100000000000200 d"}).built();
    const auto conflict = index.duplicate_address(Address("49000100000000000100"));
    CHECK((conflict ? index.describe(*conflict) : "") == "a (f:1) and b (f:3)");
    CHECK(!index.duplicate_address(Address("49000100000000000200")));
}

TEST_CASE("a system ID is a duplicate under another name in another area") {
    const auto of = [](std::initializer_list<std::string_view> hosts, Source source) {
        return duplicate_in(IndexOfHosts().add(source, hosts));
    };
    const Source table = Source::table;
    CHECK(of({"4901000000000001ff a", "490200000000000100 b"}, table) == "a (f:1) and b (f:2)");
    CHECK(of({"490100000000000100 a", "490100000000000106 b"}, table) == "none");
    CHECK(of({"490100000000000100 a", "490200000000000100 a.test"}, table) == "none");
    CHECK(of({"490100000000000100 a.x", "490200000000000100 a.y"}, table) != "none");
    CHECK(of({"490100000000000100 a", "490100000000000100 b", "490200000000000100 a"}, table) ==
          "b (f:2) and a (f:3)");
    CHECK(of({"350100000000000100 a", "350200000000000100 b"}, table) == "none");
    CHECK(of({"350100000000000100 a", "350200000000000100 b"}, Source::config) != "none");

    IndexOfHosts aliased;
    aliased.add(table, {"490100000000000100 gw", "490200000000000100 r1.test"});
    CHECK(duplicate_in(aliased.alias("gw.test", "r1.test")) == "none");
}

TEST_CASE("ATN addresses share a system ID freely between routing domains") {
    const auto atn = [](std::string_view ars, std::string_view location, std::string_view name) {
        return concat("4700274158595a00", ars, location, "00000000000100 ", name);
    };
    IndexOfHosts fleet;
    for (int number = 100000; number < 100020; ++number)
        fleet.add(Source::table, {atn(concat(number), "0000", concat("plane", number))});
    SUBCASE("a fleet") { CHECK(duplicate_in(fleet) == "none"); }
    SUBCASE("two in one domain") {
        fleet.add(Source::table, {atn("100019", "0001", "twin")});
        CHECK(duplicate_in(fleet) == "plane100019 (f:20) and twin (f:21)");
    }
    SUBCASE("an address of another kind") {
        fleet.add(Source::table, {"49000100000000000100 r1"});
        CHECK(duplicate_in(fleet) == "plane100000 (f:1) and r1 (f:21)");
    }
}

} // namespace
} // namespace nsap
