#include "address/shape.h"
#include "formats/table/columns.h"

namespace nsap {
namespace {

/// A damaged key counts for its column as a valid one would.
AddressMatch as_if_valid(AddressMatch match) {
    if (match == AddressMatch::damaged)
        return AddressMatch::dotted;
    return match == AddressMatch::damaged_bare ? AddressMatch::bare : match;
}

/// The reasons to take a column as the key, weakest first.
enum class KeyReason {
    none,
    holds_look_alikes, // such as IP addresses, so that the error can say what they are
    holds_some_keys,
    holds_keys_despite_heading, // such as "Old NET" or "Serial"
    has_heading,
    holds_keys,
    has_heading_and_keys,
    has_exact_heading, // "NET" or "NSAP", whatever the cells hold
};

KeyReason key_reason(const Column& column, ColumnKeys keys, const KeyType& key_type) {
    using enum KeyReason;
    const Topic topic = column.heading.topic;
    const bool is_headed = key_type.is_named_by(topic);
    const bool has_best_topic = is_headed && topic == key_type.headings[0];
    const bool has_keys = keys.address_match > AddressMatch::prefix;
    const bool has_look_alikes = keys.count == 0 && column.mostly(identifies_router);
    const bool may_be_plain_numbers = keys.address_match <= AddressMatch::bare;
    const bool heading_denies_keys =
        topic == Topic::foreign || topic == Topic::mask ||
        (may_be_plain_numbers && (topic == Topic::other || topic == Topic::name));

    if (has_best_topic && topic == Topic::nsap && column.heading.exact && !has_look_alikes)
        return has_exact_heading;
    if (has_keys && is_headed)
        return has_heading_and_keys;
    if (has_keys)
        return heading_denies_keys ? holds_keys_despite_heading : holds_keys;
    if (is_headed && (keys.count > 0 || has_best_topic) && !has_look_alikes)
        return has_heading;
    if (key_type.takes_system_ids && topic == Topic::system_id)
        return has_heading;
    if (keys.count > 0)
        return holds_some_keys;
    return has_look_alikes && key_type.syntax != nullptr ? holds_look_alikes : none;
}

/// The column with the highest score is the key. Earlier members matter more.
struct KeyScore {
    KeyReason reason = KeyReason::none;
    bool has_best_topic = false;
    AddressMatch address_match = AddressMatch::none;
    size_t topic_rank = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the generated 0 for a pointer
    auto operator<=>(const KeyScore&) const = default;
};

KeyScore key_score(const Column& column, ColumnKeys keys, const KeyType& key_type) {
    const auto& topics = key_type.headings;
    const size_t rank =
        topics.end() - std::find(topics.begin(), topics.end(), column.heading.topic);
    return {key_reason(column, keys, key_type), rank == topics.size(), keys.address_match, rank};
}

bool is_area(std::string_view value) {
    const auto area = parse_address(value, {});
    return area && !area->lacks_selector && area->address.octets() <= longest_area &&
           !value.ends_with(".00");
}

/// Without a heading, only dotted prefixes are taken for areas.
bool holds_areas(const Column& column, const KeyType& key_type) {
    if (column.heading.topic == Topic::area)
        return column.mostly(is_area);
    return column.heading.topic == Topic::unknown &&
           column.mostly([](auto value) { return contains(value, '.') && is_area(value); }) &&
           keys_in(column, key_type).address_match == AddressMatch::prefix;
}

/// The column headed as a system ID, or else as a loopback, or else one of system IDs with no known
/// heading. If no column has such values, a heading is enough. npos if there is none.
size_t find_system_id_column(const Grid& grid) {
    const auto can_make_system_id = [](std::string_view value) {
        return identifies_router(value) || Shape(value).digits == system_id_digits;
    };
    for (const Topic topic : {Topic::system_id, Topic::loopback, Topic::unknown}) {
        for (size_t at = 0; at < grid.size(); ++at) {
            if (grid[at].heading.topic != topic)
                continue;
            if (topic == Topic::unknown ? grid[at].mostly(is_dotted_system_id)
                                        : grid[at].mostly(can_make_system_id))
                return at;
        }
    }
    for (size_t at = 0; at < grid.size(); ++at)
        if (grid[at].heading.topic == Topic::system_id || grid[at].heading.topic == Topic::loopback)
            return at;
    return npos;
}

} // namespace

/// A key among other words counts only if most rows have one, since a remark may quote an address.
ColumnKeys keys_in(const Column& column, const KeyType& key_type) {
    std::vector<AddressMatch> matches;
    std::vector<AddressMatch> among_words;
    Cells words;
    for (const auto value : column.values) {
        if (value.empty())
            continue;
        words.clear();
        split_words(value, key_type, words);
        auto best = AddressMatch::none;
        for (const auto word : words)
            best = std::max(best, as_if_valid(key_type.address_match(word)));
        (words.size() > 1 && best != AddressMatch::none ? among_words : matches).push_back(best);
    }
    if (2 * among_words.size() >= column.values.size())
        matches.insert(matches.end(), among_words.begin(), among_words.end());
    if (matches.empty())
        return {};
    std::ranges::sort(matches);
    const size_t others = std::ranges::count(matches, AddressMatch::none);
    return {matches[matches.size() / 2], matches.size() - others};
}

bool share_a_row(const Column& a, const Column& b, const KeyType& key_type) {
    for (size_t row = 0; row < a.values.size(); ++row)
        if (key_type.address_match(b.values[row]) > AddressMatch::prefix &&
            key_type.address_match(a.values[row]) > AddressMatch::prefix)
            return true;
    return false;
}

void choose_key(TablePlan& plan, const Grid& grid, const KeyType& key_type) {
    KeyScore best;
    size_t best_count = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        const ColumnKeys keys = keys_in(grid[at], key_type);
        KeyScore score = key_score(grid[at], keys, key_type);
        if (at == plan.name)
            score.reason = KeyReason::none;
        // A first cell of 49 is a prefix even beside an IP address, but 10 is only a number.
        if (at == 0 && grid[at].mostly(begins_with_afi))
            score.reason = std::max(score.reason, KeyReason::holds_look_alikes);
        if (score.reason == KeyReason::none)
            continue;
        const bool is_tie = score == best && (score.reason == KeyReason::has_exact_heading ||
                                              (score.reason >= KeyReason::holds_keys &&
                                               share_a_row(grid[plan.key], grid[at], key_type)));
        if (is_tie) {
            plan.other_key = at;
        } else if (score > best || (score == best && keys.count > best_count)) {
            best = score;
            best_count = keys.count;
            plan.key = at;
            plan.other_key = npos;
            plan.address_match = keys.address_match;
        }
    }
    plan.key_is_settled =
        !plan.headings.empty() && best.reason >= KeyReason::has_heading && plan.other_key == npos;
}

void pair_with_area(TablePlan& plan, const Grid& grid, const KeyType& key_type,
                    bool key_is_chosen) {
    const size_t area =
        std::ranges::find_if(grid,
                             [&](const Column& column) { return holds_areas(column, key_type); }) -
        grid.begin();
    if (area == grid.size())
        return;
    const size_t id = find_system_id_column(grid);
    const bool key_holds_nets =
        plan.key != area && plan.key != id &&
        (plan.address_match == AddressMatch::dotted || grid[plan.key].heading.topic == Topic::nsap);
    if (key_holds_nets)
        return;
    if (key_is_chosen) {
        if (plan.key != area && (plan.key == id || grid[plan.key].mostly(identifies_router)))
            plan.complement = area;
        return;
    }
    if (id != npos) {
        plan.key = id;
        plan.other_key = npos;
        plan.address_match = AddressMatch::system_id;
    }
    if (plan.address_match == AddressMatch::system_id)
        plan.complement = area;
}

} // namespace nsap
