#include "table/columns.h"

#include "address/layout.h"
#include "address/shape.h"
#include "dns/host_name.h"

#include <set>
#include <tuple>

namespace nsap {
namespace {

struct Column {
    Heading heading;
    Cells values; // one for each row, empty ones included

    template <class Test>
    size_t count(Test test) const {
        return std::count_if(values.begin(), values.end(),
                             [&](std::string_view value) { return !value.empty() && test(value); });
    }
    /// Whether at least half of the filled cells pass.
    template <class Test>
    bool mostly(Test test) const {
        const size_t passed = count(test);
        return passed > 0 && 2 * passed >= count([](auto) { return true; });
    }
};
using Grid = std::vector<Column>;

/// A damaged key still speaks for its column.
Likeness mended(Likeness likeness) {
    return likeness == Likeness::damaged        ? Likeness::dotted
           : likeness == Likeness::damaged_bare ? Likeness::bare
                                                : likeness;
}

struct Keys {
    Likeness likeness = Likeness::none; // that at least half of the filled cells reach
    size_t count = 0;
};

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
        if (at == 0 && column.mostly([](auto value) {
                return contains("345", value[0]) && is_hex_piece(value);
            }))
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

bool is_area(std::string_view value) {
    const auto area = parse_address(value, {});
    return contains(value, '.') && area && !area->lacks_selector && area->address.octets() <= 13 &&
           !value.ends_with(".00");
}

/// With no column of NETs, one of areas and one of system IDs or loopbacks make them.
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

bool is_mask(std::string_view value) { return value.starts_with("255.") && parse_ipv4(value); }

/// A name, be it spoilt by an accent: "zürich-1" was meant as one, and "Köln" is a place.
bool is_meant_as_name(std::string_view value, bool in_hosts_file, const Subject& subject) {
    std::string plain(value);
    if (in_hosts_file || std::any_of(value.begin(), value.end(), is_digit))
        std::replace_if(
            plain.begin(), plain.end(), [](char c) { return (c & 0x80) != 0; }, 'x');
    return is_likely_name(plain, subject);
}

/// Routers are told apart by the system ID, since one may have a NET in several areas.
std::string router_of(std::string_view key, const Subject& subject) {
    const auto spelled =
        subject.syntax != nullptr ? parse_address(key, *subject.syntax) : Problem{};
    return std::string(spelled && has_system_id(spelled->address) ? system_id_of(spelled->address)
                                                                  : key);
}

struct Names {
    bool wordy = false;  // at least half of the rows have a name here
    size_t distinct = 0; // at most one for each router
};

Names names_in(const Column& column, const Cells& keys, size_t routers, bool in_hosts_file,
               const Subject& subject) {
    std::set<std::string> names;
    size_t named = 0;
    for (size_t row = 0; row < keys.size(); ++row) {
        if (!is_meant_as_name(column.values[row], in_hosts_file, subject))
            continue;
        ++named;
        if (!keys[row].empty())
            names.insert(lower_case(column.values[row]));
    }
    return {named > 0 && 2 * named >= keys.size(), std::min(names.size(), routers)};
}

/// Zero for a column that cannot be the name's. `varies`: it has a different name for each router.
int standing_of(const Column& column, bool wordy, bool varies) {
    const auto [topic, exact, rank] = column.heading;
    if (topic != Topic::name)
        return !wordy ? 0 : topic != Topic::unknown ? 1 + int{varies} : varies ? 5 : 3;
    if (column.mostly([](auto value) { return all_digits(value) || parse_ipv4(value); }))
        return exact ? 1 : 0;
    // An exact heading holds over damaged cells, and "hostname" over repeated ones.
    if (exact && (varies || !wordy || rank >= NameRank::host))
        return 8;
    if (wordy && varies)
        return rank == NameRank::device_name || rank >= NameRank::host_name ? 8 : 7;
    return exact && rank >= NameRank::name ? 6 : wordy ? 4 : 0;
}

void choose_name(Plan& plan, const Grid& grid, const Subject& subject) {
    const Cells& keys = grid[plan.key].values;
    std::set<std::string> routers;
    for (const auto key : keys)
        if (!key.empty())
            routers.insert(router_of(key, subject));
    const bool in_hosts_file = plan.key == 0 && plan.cutting->separator == blanks;
    std::vector<Names> names(grid.size());
    size_t most = 0;
    for (size_t at = 0; at < grid.size(); ++at) {
        if (at != plan.key)
            names[at] = names_in(grid[at], keys, routers.size(), in_hosts_file, subject);
        most = std::max(most, names[at].distinct);
    }
    std::pair best{0, NameRank::fqdn};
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

/// For the rule on short addresses. An area's own row does not count against the others.
void note_lengths(Plan& plan, const Column& keys, const Syntax& syntax) {
    std::vector<Address> short_ones;
    for (const auto value : keys.values) {
        const auto spelled = parse_address(value, syntax);
        if (spelled && !is_prefix(spelled->address))
            plan.areas.emplace_back(area_of(spelled->address));
        else if (spelled && spelled->address.octets() < shortest_net &&
                 !spelled->address.marked_as_prefix())
            short_ones.push_back(spelled->address);
    }
    const size_t strays =
        std::count_if(short_ones.begin(), short_ones.end(), [&plan](const Address& address) {
            return std::count(plan.areas.begin(), plan.areas.end(), address.digits()) == 0;
        });
    plan.has_whole_addresses = !plan.areas.empty() && 4 * strays <= plan.areas.size() + 4;
}

std::string normalised(std::string_view heading) {
    std::string out;
    for (const char c : heading.substr(0, heading.size() - (heading.ends_with(':') ? 1 : 0))) {
        const bool gap = c == '_' || c == '-' || is_blank(c);
        if (!gap || !out.ends_with(' '))
            out += gap ? ' ' : to_lower(c);
    }
    return std::string(trim(out));
}

size_t position_of(const ColumnChoice& choice, const Plan& plan) {
    return choice.number != 0 ? choice.number - 1 : find_heading(plan.headings, choice.heading);
}

} // namespace

size_t find_heading(const std::vector<std::string>& headings, std::string_view wanted) {
    for (size_t at = 0; at < headings.size() && !wanted.empty(); ++at)
        if (normalised(headings[at]) == normalised(wanted))
            return at;
    return npos;
}

void choose_columns(Plan& plan, const std::vector<Cells>& rows, const Subject& subject,
                    const Columns& chosen, Use use) {
    Grid grid(plan.width);
    for (size_t at = 0; at < grid.size(); ++at) {
        grid[at].heading = at < plan.headings.size() ? read_heading(plan.headings[at]) : Heading();
        for (const Cells& row : rows)
            grid[at].values.push_back(at < row.size() && !is_empty_value(row[at]) ? row[at] : "");
        if (use == Use::hosts && subject.syntax == nullptr && at > 0 &&
            (grid[at].heading.topic == Topic::mask || grid[at].mostly(is_mask))) {
            grid[at].heading.topic = Topic::mask;
            plan.partner = std::min(plan.partner, at);
        }
    }
    plan.name = position_of(chosen.name, plan);
    plan.name_is_settled = plan.name != npos;
    choose_key(plan, grid, subject);
    const size_t chosen_key = position_of(chosen.key, plan);
    if (chosen_key != npos) {
        plan.key = chosen_key;
        plan.rival = npos;
        plan.key_is_settled = true;
        plan.likeness =
            plan.key < grid.size() ? keys_in(grid[plan.key], subject).likeness : Likeness::none;
    }
    if (plan.key >= grid.size())
        return;
    plan.keyed_rows =
        std::max(keys_in(grid[plan.key], subject).count, grid[plan.key].count([&plan](auto value) {
            return identifies_router(value) || (plan.key == 0 && is_hex_piece(value));
        }));
    for (size_t at = 0; at < grid.size(); ++at)
        plan.has_other_addresses |=
            at != plan.key && (grid[at].heading.topic == Topic::foreign ||
                               share_a_row(grid[plan.key], grid[at], subject));
    if (use == Use::hosts && subject.syntax != nullptr) {
        pair_with_area(plan, grid, subject, chosen_key != npos);
        note_lengths(plan, grid[plan.key], *subject.syntax);
    }
    if (!plan.name_is_settled)
        choose_name(plan, grid, subject);
}

} // namespace nsap
