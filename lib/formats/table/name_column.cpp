#include "address/layout.h"
#include "formats/table/columns.h"

#include <map>
#include <set>

namespace nsap {
namespace {

/// Whether the value is a host name, or would be one without its accents. "zürich-1" was meant as
/// a name, but "Köln" is a place unless it is in a hosts file.
bool is_meant_as_name(std::string_view value, bool in_hosts_file, const KeyType& key_type) {
    std::string ascii(value);
    if (in_hosts_file || std::ranges::any_of(value, is_digit))
        std::replace_if(
            ascii.begin(), ascii.end(), [](char c) { return (c & 0x80) != 0; }, 'x');
    return is_likely_name(ascii, key_type);
}

/// Routers are told apart by their system IDs, since one router may have a NET in several areas.
std::string router_of(std::string_view key, const KeyType& key_type) {
    if (key_type.syntax != nullptr && key_type.address_match(key) != AddressMatch::none)
        if (const auto parsed = parse_address(key, *key_type.syntax))
            if (has_system_id(parsed->address))
                return std::string(system_id_of(parsed->address));
    return std::string(key);
}

struct ColumnNames {
    bool has_names = false; // in at least half of the rows
    size_t distinct = 0;    // counting at most one for each router
    bool repeats = false;   // two routers have the same name
    bool varies = false;    // most routers have a name of their own

    /// The manual's "different host name for each router", allowing for some damaged cells.
    bool is_candidate() const { return has_names && varies && !repeats; }
};

/// `routers` has an entry for each row, which is empty if the row has no key.
ColumnNames names_in(const Column& column, const std::vector<std::string>& routers,
                     bool in_hosts_file, const KeyType& key_type) {
    ColumnNames names;
    std::map<std::string, std::string_view> router_by_name;
    size_t named_rows = 0;
    for (size_t row = 0; row < routers.size(); ++row) {
        if (!is_meant_as_name(column.values[row], in_hosts_file, key_type))
            continue;
        ++named_rows;
        if (routers[row].empty())
            continue;
        const auto entry = router_by_name.emplace(lower_case(column.values[row]), routers[row]);
        names.repeats = names.repeats || entry.first->second != routers[row];
    }
    names.has_names = named_rows > 0 && 2 * named_rows >= routers.size();
    names.distinct = router_by_name.size();
    return names;
}

std::vector<ColumnNames> survey_names(const TablePlan& plan, const Grid& grid,
                                      const KeyType& key_type) {
    std::vector<std::string> routers;
    for (const auto key : grid[plan.key].values)
        routers.push_back(router_of(key, key_type));
    std::set<std::string_view> distinct_routers(routers.begin(), routers.end());
    distinct_routers.erase("");
    const size_t router_count = distinct_routers.size();

    const bool in_hosts_file = plan.key == 0 && plan.dialect->separator == blanks;
    std::vector<ColumnNames> survey(grid.size());
    size_t most = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        if (at != plan.key)
            survey[at] = names_in(grid[at], routers, in_hosts_file, key_type);
        survey[at].distinct = std::min(survey[at].distinct, router_count);
        most = std::max(most, survey[at].distinct);
    }
    for (ColumnNames& names : survey)
        names.varies = router_count == 0 ||
                       (2 * names.distinct > router_count && 4 * names.distinct >= 3 * most);
    return survey;
}

/// The reasons to take a column as the name, weakest first.
enum class NameReason {
    none,
    other_heading, // such as "Site"
    other_heading_varied,
    no_heading,
    weak_heading_repeated, // "Device" over a model number
    no_heading_varied,
    no_heading_unique,
    heading_repeated,
    weak_heading_varied, // a word for a name among unknown words
    heading,
};

NameReason name_reason(const Column& column, const ColumnNames& names) {
    using enum NameReason;
    const auto [topic, is_exact, rank] = column.heading;
    if (topic != Topic::name && !names.has_names)
        return none;
    if (topic == Topic::unknown && names.is_candidate())
        return no_heading_unique;
    if (topic == Topic::unknown)
        return names.varies ? no_heading_varied : no_heading;
    if (topic != Topic::name)
        return names.varies ? other_heading_varied : other_heading;

    if (column.mostly([](auto value) { return all_digits(value) || parse_ipv4(value); }))
        return is_exact ? other_heading : none;
    // An exact heading counts even over damaged cells, and "hostname" even over repeated ones.
    if (is_exact && (names.varies || !names.has_names || rank <= NamePriority::host))
        return heading;
    if (!names.has_names)
        return none;
    if (names.varies) {
        const bool has_two_words =
            rank == NamePriority::device_name || rank <= NamePriority::host_name;
        return has_two_words ? heading : weak_heading_varied;
    }
    return is_exact && rank <= NamePriority::plain ? heading_repeated : weak_heading_repeated;
}

/// Takes the first of the columns with the best reason. The others are candidates too.
void choose_best_name(TablePlan& plan, const Grid& grid, const std::vector<ColumnNames>& survey) {
    std::vector<std::pair<NameReason, NamePriority>> scores(grid.size());
    for (size_t at = 0; at < grid.size(); ++at)
        if (at != plan.key && at != plan.complement)
            scores[at] = {name_reason(grid[at], survey[at]), grid[at].heading.rank};
    const auto best = std::max_element(scores.begin(), scores.end(), [](auto a, auto b) {
        return a.first != b.first ? a.first < b.first : a.second > b.second;
    });
    if (best->first == NameReason::none)
        return;
    plan.name = best - scores.begin();
    // If every column repeats its names, any of them may be the right one.
    const bool is_last_resort = plan.headings.empty() && !survey[plan.name].is_candidate();
    for (size_t at = 0; at < grid.size(); ++at) {
        const bool is_equal =
            scores[at] == *best || (is_last_resort && scores[at].first != NameReason::none);
        if (is_equal && grid[at].values != grid[plan.name].values)
            plan.other_names.push_back(at);
    }
}

/// For a table with no header that has the key first, and blanks or tabs after it. That is a hosts
/// file, whose first name is the host's, unless it has columns and only a later one varies.
void choose_name_after_key(TablePlan& plan, const Grid& grid,
                           const std::vector<ColumnNames>& survey) {
    std::vector<size_t> named;
    for (size_t at = 1; at < grid.size(); ++at)
        if (survey[at].has_names && at != plan.complement)
            named.push_back(at);
    plan.has_aliases = true;
    if (named.empty())
        return;
    const size_t first = named.front();
    const bool in_words = plan.dialect->separator == blanks;
    const bool lists_aliases = in_words && grid[first].mostly(is_followed_by_one_space);
    const auto varied = std::ranges::find_if(named, [&](size_t at) { return survey[at].varies; });
    plan.name = lists_aliases || varied == named.end() ? first : *varied;
    plan.has_aliases = plan.name == first && (in_words || first == 1);

    if (plan.name == first && !survey[first].repeats)
        return;
    for (const size_t at : named)
        if (at != plan.name && (at == first || survey[at].is_candidate()))
            plan.other_names.push_back(at);
}

} // namespace

void choose_name(TablePlan& plan, const Grid& grid, const KeyType& key_type) {
    const auto survey = survey_names(plan, grid, key_type);
    if (plan.headings.empty() && plan.key == 0 && is_blank(plan.dialect->separator))
        choose_name_after_key(plan, grid, survey);
    else
        choose_best_name(plan, grid, survey);
    plan.name_is_settled = plan.name != npos && grid[plan.name].heading.topic == Topic::name;
}

} // namespace nsap
