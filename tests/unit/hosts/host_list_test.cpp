#include "../testing.h"
#include "hosts/host_list.h"

#include <map>
#include <set>

namespace nsap {
namespace {

HostRef store_host(HostList& list, const Address& address, std::string_view name) {
    const ParsedAddress parsed{address};
    return list.add({parsed, name, {}, {"f", list.size() + 1}}, address);
}

TEST_CASE("a stored host keeps its address, name, TTL and place") {
    Dice dice;
    HostList list;
    std::vector<std::pair<Address, HostRef>> stored;
    for (uint32_t digits = 1; digits <= Address::max_digits; ++digits) {
        const ParsedAddress parsed{dice.address(digits)};
        const auto name = concat('h', digits);
        const Place place{digits % 2 == 0 ? "even" : "odd", digits};
        stored.emplace_back(parsed.address, list.add({parsed, name, digits, place, Source::pointer},
                                                     parsed.address));
    }
    for (const auto& [address, ref] : stored) {
        const size_t digits = address.digits().size();
        CHECK(ref->address().digits() == address.digits());
        CHECK(ref->name() == concat('h', digits));
        CHECK(ref->ttl == digits);
        CHECK(ref->source == Source::pointer);
        CHECK(list.place_of(*ref.host).text() ==
              concat(digits % 2 == 0 ? "even:" : "odd:", digits));
    }
    CHECK(list.file_number("odd") == 0);
    CHECK(list.file_number(std::string("even")) == 1);
}

TEST_CASE("an alias keeps its target, and is ordered among the hosts") {
    HostList list;
    const HostRef host = store_host(list, Address("49"), "core1");
    const HostRef alias = list.add_alias("gw", "core1", {"f", 2}, Source::table);
    CHECK(alias->name() == "gw");
    CHECK(alias->target() == "core1");
    CHECK(comes_earlier(host, alias));
    CHECK(host->ttl == StoredHost::no_ttl);
}

TEST_CASE("hosts are sorted as the text of their digits is, and equal ones keep their order") {
    Dice dice;
    for (const size_t count : {0, 1, 9, 70, 20'000}) {
        HostList list;
        HostIndex index;
        std::multimap<std::string, uint32_t> expected; // it keeps equal keys in order
        for (uint32_t order = 0; order < count; ++order) {
            // Long shared prefixes, and final zeros, which packing could confuse with padding.
            const auto digits =
                concat(dice.pick({"49", "47000580005a000000000001", ""}),
                       dice.text(1 + dice.below(18), dice.pick({"0", "01", "09af"})));
            index.push_back(store_host(list, Address(digits), "h"));
            expected.emplace(digits, order);
        }
        sort_by_address(index);
        auto ref = index.begin();
        for (const auto& entry : expected)
            REQUIRE((*ref++)->order == entry.second);
        for (const auto* digits : {"490", "4900", "0", "01", "2"})
            CHECK(find_address(index, Address(digits)).size() == expected.count(digits));
    }
}

TEST_CASE("hosts are grouped by name in any letter case, and then by address") {
    Dice dice;
    HostList list;
    HostIndex index;
    std::map<std::string, std::multiset<std::string>> expected;
    for (size_t count = 0; count < 3000; ++count) {
        // '_' and DEL differ only in the bit that case folding ignores, so their hashes collide.
        const auto name =
            concat(dice.pick({"", "router.example."}), dice.text(1 + dice.below(4), "aAb_\x7f"));
        const auto digits = dice.text(4, "0129");
        index.push_back(store_host(list, Address(digits), name));
        expected[lower_case(name)].insert(digits);
    }
    group_by_name(index);
    for (const auto& [name, addresses] : expected) {
        const auto hosts = find_name(index, upper_case(name));
        std::vector<std::string> found;
        for (const HostRef& ref : hosts)
            found.emplace_back(ref->address().digits());
        REQUIRE(std::equal(found.begin(), found.end(), addresses.begin(), addresses.end()));
        CHECK(has_address(hosts, Address(*addresses.rbegin())));
        CHECK(!has_address(hosts, Address("ffff")));
    }
    CHECK(find_name(index, "c").empty());
    size_t runs = 0;
    for_each_run(std::span(index), has_same_name, [&runs](auto /*hosts*/) { ++runs; });
    CHECK(runs == expected.size());
}

} // namespace
} // namespace nsap
