#include "address/shape.h"
#include "formats/table/grid.h"

#include <tuple>

namespace nsap {
namespace {

/// A damaged key still speaks for its column.
AddressMatch mended(AddressMatch address_match) {
    return address_match == AddressMatch::damaged        ? AddressMatch::dotted
           : address_match == AddressMatch::damaged_bare ? AddressMatch::bare
                                                         : address_match;
}

/// How firmly a column claims to hold the key, weakest first.
enum class Claim { none, look_alike, some, disowned, expected, holds, headed, named };

Claim claim_of(const Column& column, Keys keys, bool listed, const KeyType& key_type) {
    const Topic topic = column.heading.topic;
    const bool holds = keys.address_match > AddressMatch::prefix;
    const bool holds_others = keys.count == 0 && column.mostly(identifies_router);
    if (topic == Topic::nsap && listed && key_type.headings[0] == topic && column.heading.exact &&
        !holds_others)
        return Claim::named;
    if (listed && holds)
        return Claim::headed;
    const bool disowned = topic == Topic::foreign || topic == Topic::mask ||
                          ((topic == Topic::other || topic == Topic::name) &&
                           keys.address_match <= AddressMatch::bare);
    if (holds && !disowned)
        return Claim::holds;
    if (listed && (keys.count > 0 || topic == key_type.headings[0]) && !holds_others)
        return Claim::expected;
    if (holds)
        return Claim::disowned;
    if (keys.count > 0)
        return Claim::some;
    return holds_others && key_type.syntax != nullptr ? Claim::look_alike : Claim::none;
}

bool is_area(std::string_view value) {
    const auto area = parse_address(value, {});
    return contains(value, '.') && area && !area->lacks_selector && area->address.octets() <= 13 &&
           !value.ends_with(".00");
}

} // namespace

/// A key among other words counts only if most rows have one there: a remark may quote an address.
Keys keys_in(const Column& column, const KeyType& key_type) {
    std::vector<AddressMatch> found;
    std::vector<AddressMatch> among_words;
    Cells words;
    for (const auto value : column.values) {
        if (value.empty())
            continue;
        words.clear();
        cut_words(value, key_type, words);
        auto best = AddressMatch::none;
        for (const auto word : words)
            best = std::max(best, mended(key_type.address_match(word)));
        (words.size() > 1 && best != AddressMatch::none ? among_words : found).push_back(best);
    }
    if (2 * among_words.size() >= column.values.size())
        found.insert(found.end(), among_words.begin(), among_words.end());
    std::sort(found.begin(), found.end());
    return {found.empty() ? AddressMatch::none : found[found.size() / 2],
            static_cast<size_t>(found.end() -
                                std::upper_bound(found.begin(), found.end(), AddressMatch::none))};
}

bool share_a_row(const Column& a, const Column& b, const KeyType& key_type) {
    for (size_t row = 0; row < a.values.size(); ++row)
        if (key_type.address_match(a.values[row]) > AddressMatch::prefix &&
            key_type.address_match(b.values[row]) > AddressMatch::prefix)
            return true;
    return false;
}

void choose_key(Plan& plan, const Grid& grid, const KeyType& key_type) {
    using Score = std::tuple<Claim, bool, AddressMatch, size_t>;
    Score best{};
    size_t best_count = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        const Column& column = grid[at];
        const Keys keys = keys_in(column, key_type);
        const size_t rank =
            key_type.headings.end() -
            std::find(key_type.headings.begin(), key_type.headings.end(), column.heading.topic);
        Claim claim = at == plan.name ? Claim::none : claim_of(column, keys, rank > 0, key_type);
        // In "10,core1,192.168.1.1" the fault is the look-alike, but 49 is a prefix.
        if (at == 0 && column.mostly(begins_with_afi))
            claim = std::max(claim, Claim::look_alike);
        const Score score{claim, rank == key_type.headings.size(), keys.address_match, rank};
        const bool tied = score == best && claim >= Claim::holds &&
                          (claim == Claim::named || share_a_row(grid[plan.key], column, key_type));
        if (tied) {
            plan.rival = at;
        } else if (claim != Claim::none &&
                   (score > best || (score == best && keys.count > best_count))) {
            best = score;
            best_count = keys.count;
            plan.key = at;
            plan.rival = npos;
            plan.address_match = keys.address_match;
        }
    }
    plan.key_is_settled =
        !plan.headings.empty() && std::get<0>(best) >= Claim::expected && plan.rival == npos;
}

void pair_with_area(Plan& plan, const Grid& grid, const KeyType& key_type, bool key_is_chosen) {
    size_t area = npos;
    size_t id = npos;
    int best = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        const Topic topic = grid[at].heading.topic;
        const bool short_ones = keys_in(grid[at], key_type).address_match == AddressMatch::prefix;
        if (area == npos && (topic == Topic::area || (topic == Topic::unknown && short_ones)) &&
            grid[at].mostly(is_area))
            area = at;
        const int claim = topic == Topic::system_id ? 3
                          : topic == Topic::loopback
                              ? 2
                              : topic == Topic::unknown && grid[at].mostly([](auto value) {
                                    return look_alike(value, Shape(value)) == LookAlike::system_id;
                                });
        if (claim > best && grid[at].mostly([](auto value) {
                return identifies_router(value) || Shape(value).digits == 12;
            })) {
            best = claim;
            id = at;
        }
    }
    const bool has_nets =
        plan.key != area && plan.key != id &&
        (plan.address_match == AddressMatch::dotted || grid[plan.key].heading.topic == Topic::nsap);
    if (area == npos || has_nets || (key_is_chosen && plan.key == area))
        return;
    if (!key_is_chosen && id != npos) {
        plan.key = id;
        plan.rival = npos;
        plan.address_match = AddressMatch::system_id;
    }
    if (key_is_chosen ? grid[plan.key].mostly(identifies_router)
                      : id != npos || plan.address_match == AddressMatch::system_id)
        plan.partner = area;
}

} // namespace nsap
