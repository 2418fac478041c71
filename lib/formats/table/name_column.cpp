#include "address/layout.h"
#include "formats/table/grid.h"

#include <set>

namespace nsap {
namespace {

/// A name, be it spoilt by an accent: "zürich-1" was meant as one, and "Köln" is a place.
bool is_meant_as_name(std::string_view value, bool in_hosts_file, const KeyType& key_type) {
    std::string plain(value);
    if (in_hosts_file || std::any_of(value.begin(), value.end(), is_digit))
        std::replace_if(
            plain.begin(), plain.end(), [](char c) { return (c & 0x80) != 0; }, 'x');
    return is_likely_name(plain, key_type);
}

/// Routers are told apart by the system ID, since one may have a NET in several areas.
std::string router_of(std::string_view key, const KeyType& key_type) {
    const auto parsed =
        key_type.syntax != nullptr ? parse_address(key, *key_type.syntax) : Problem{};
    return std::string(parsed && has_system_id(parsed->address) ? system_id_of(parsed->address)
                                                                : key);
}

struct Names {
    bool wordy = false;  // at least half of the rows have a name here
    size_t distinct = 0; // at most one for each router
};

Names names_in(const Column& column, const Cells& keys, size_t routers, bool in_hosts_file,
               const KeyType& key_type) {
    std::set<std::string> names;
    size_t named = 0;
    for (size_t row = 0; row < keys.size(); ++row) {
        if (!is_meant_as_name(column.values[row], in_hosts_file, key_type))
            continue;
        ++named;
        if (!keys[row].empty())
            names.insert(lower_case(column.values[row]));
    }
    return {named > 0 && 2 * named >= keys.size(), std::min(names.size(), routers)};
}

/// How well a column stands as the name's, worst first.
enum class Standing {
    unfit,
    other,
    other_varied,
    unheaded,
    repeated,
    unheaded_varied,
    named_repeated,
    named_loosely,
    named
};

/// `varies`: it has a different name for each router.
Standing standing_of(const Column& column, bool wordy, bool varies) {
    using enum Standing;
    const auto [topic, exact, rank] = column.heading;
    if (topic != Topic::name && !wordy)
        return unfit;
    if (topic == Topic::unknown)
        return varies ? unheaded_varied : unheaded;
    if (topic != Topic::name)
        return varies ? other_varied : other;
    if (column.mostly([](auto value) { return all_digits(value) || parse_ipv4(value); }))
        return exact ? other : unfit;
    // An exact heading holds over damaged cells, and "hostname" over repeated ones.
    if (exact && (varies || !wordy || rank >= NameRank::host))
        return named;
    if (wordy && varies)
        return rank == NameRank::device_name || rank >= NameRank::host_name ? named : named_loosely;
    return exact && rank >= NameRank::name ? named_repeated : wordy ? repeated : unfit;
}

} // namespace

void choose_name(Plan& plan, const Grid& grid, const KeyType& key_type) {
    const Cells& keys = grid[plan.key].values;
    std::set<std::string> routers;
    for (const auto key : keys)
        if (!key.empty())
            routers.insert(router_of(key, key_type));
    const bool in_hosts_file = plan.key == 0 && plan.dialect->separator == blanks;
    std::vector<Names> names(grid.size());
    size_t most = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        if (at != plan.key)
            names[at] = names_in(grid[at], keys, routers.size(), in_hosts_file, key_type);
        most = std::max(most, names[at].distinct);
    }
    std::pair best{Standing::unfit, NameRank::fqdn};
    for (size_t at = 0; at < grid.size(); ++at) {
        const auto [wordy, distinct] = names[at];
        const bool varies =
            routers.empty() || (2 * distinct > routers.size() && 4 * distinct >= 3 * most);
        const std::pair score{standing_of(grid[at], wordy, varies), grid[at].heading.rank};
        if (score > best && at != plan.key && at != plan.partner) {
            best = score;
            plan.name = at;
        }
    }
    // A hosts file has its name first, and aliases one blank after it, even if the name repeats.
    const size_t first =
        std::find_if(names.begin(), names.end(), [](Names some) { return some.wordy; }) -
        names.begin();
    if (in_hosts_file && plan.headings.empty() && plan.name != npos &&
        (plan.name == first || grid[first].mostly([](auto name) {
            return std::string_view(name.end(), 2) != "  " && *name.end() == ' ';
        })))
        plan.name = 1;
    plan.name_is_settled = plan.name != npos && grid[plan.name].heading.topic == Topic::name;
}

} // namespace nsap
