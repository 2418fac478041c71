#include "address/shape.h"
#include "formats/table/grid.h"

#include <tuple>

namespace nsap {
namespace {

/// A damaged key still speaks for its column.
Likeness mended(Likeness likeness) {
    return likeness == Likeness::damaged        ? Likeness::dotted
           : likeness == Likeness::damaged_bare ? Likeness::bare
                                                : likeness;
}

/// How firmly a column claims to hold the key, weakest first.
enum class Claim { none, look_alike, some, disowned, expected, holds, headed, named };

Claim claim_of(const Column& column, Keys keys, bool listed, const Subject& subject) {
    const Topic topic = column.heading.topic;
    const bool holds = keys.likeness > Likeness::prefix;
    const bool holds_others = keys.count == 0 && column.mostly(identifies_router);
    if (topic == Topic::nsap && listed && subject.headings[0] == topic && column.heading.exact &&
        !holds_others)
        return Claim::named;
    if (listed && holds)
        return Claim::headed;
    const bool disowned =
        topic == Topic::foreign || topic == Topic::mask ||
        ((topic == Topic::other || topic == Topic::name) && keys.likeness <= Likeness::bare);
    if (holds && !disowned)
        return Claim::holds;
    if (listed && (keys.count > 0 || topic == subject.headings[0]) && !holds_others)
        return Claim::expected;
    if (holds)
        return Claim::disowned;
    if (keys.count > 0)
        return Claim::some;
    return holds_others && subject.syntax != nullptr ? Claim::look_alike : Claim::none;
}

bool is_area(std::string_view value) {
    const auto area = parse_address(value, {});
    return contains(value, '.') && area && !area->lacks_selector && area->address.octets() <= 13 &&
           !value.ends_with(".00");
}

} // namespace

/// A key among other words counts only if most rows have one there: a remark may quote an address.
Keys keys_in(const Column& column, const Subject& subject) {
    std::vector<Likeness> found;
    std::vector<Likeness> among_words;
    Cells words;
    for (const auto value : column.values) {
        if (value.empty())
            continue;
        words.clear();
        cut_words(value, subject, words);
        auto best = Likeness::none;
        for (const auto word : words)
            best = std::max(best, mended(subject.likeness(word)));
        (words.size() > 1 && best != Likeness::none ? among_words : found).push_back(best);
    }
    if (2 * among_words.size() >= column.values.size())
        found.insert(found.end(), among_words.begin(), among_words.end());
    std::sort(found.begin(), found.end());
    return {found.empty() ? Likeness::none : found[found.size() / 2],
            static_cast<size_t>(found.end() -
                                std::upper_bound(found.begin(), found.end(), Likeness::none))};
}

bool share_a_row(const Column& a, const Column& b, const Subject& subject) {
    for (size_t row = 0; row < a.values.size(); ++row)
        if (subject.likeness(a.values[row]) > Likeness::prefix &&
            subject.likeness(b.values[row]) > Likeness::prefix)
            return true;
    return false;
}

void choose_key(Plan& plan, const Grid& grid, const Subject& subject) {
    using Score = std::tuple<Claim, bool, Likeness, size_t>;
    Score best{};
    size_t best_count = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        const Column& column = grid[at];
        const Keys keys = keys_in(column, subject);
        const size_t rank =
            subject.headings.end() -
            std::find(subject.headings.begin(), subject.headings.end(), column.heading.topic);
        Claim claim = at == plan.name ? Claim::none : claim_of(column, keys, rank > 0, subject);
        // In "10,core1,192.168.1.1" the fault is the look-alike, but 49 is a prefix.
        if (at == 0 && column.mostly(begins_with_afi))
            claim = std::max(claim, Claim::look_alike);
        const Score score{claim, rank == subject.headings.size(), keys.likeness, rank};
        const bool tied = score == best && claim >= Claim::holds &&
                          (claim == Claim::named || share_a_row(grid[plan.key], column, subject));
        if (tied) {
            plan.rival = at;
        } else if (claim != Claim::none &&
                   (score > best || (score == best && keys.count > best_count))) {
            best = score;
            best_count = keys.count;
            plan.key = at;
            plan.rival = npos;
            plan.likeness = keys.likeness;
        }
    }
    plan.key_is_settled =
        !plan.headings.empty() && std::get<0>(best) >= Claim::expected && plan.rival == npos;
}

void pair_with_area(Plan& plan, const Grid& grid, const Subject& subject, bool key_is_chosen) {
    size_t area = npos;
    size_t id = npos;
    int best = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        const Topic topic = grid[at].heading.topic;
        const bool short_ones = keys_in(grid[at], subject).likeness == Likeness::prefix;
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
        (plan.likeness == Likeness::dotted || grid[plan.key].heading.topic == Topic::nsap);
    if (area == npos || has_nets || (key_is_chosen && plan.key == area))
        return;
    if (!key_is_chosen && id != npos) {
        plan.key = id;
        plan.rival = npos;
        plan.likeness = Likeness::system_id;
    }
    if (key_is_chosen ? grid[plan.key].mostly(identifies_router)
                      : id != npos || plan.likeness == Likeness::system_id)
        plan.partner = area;
}

} // namespace nsap
