#include "formats/table/columns.h"

#include "address/layout.h"

namespace nsap {
namespace {

Grid make_grid(const TablePlan& plan, const std::vector<RowValues>& rows) {
    Grid grid(plan.width);
    for (size_t at = 0; at < grid.size(); ++at) {
        if (at < plan.headings.size())
            grid[at].heading = read_heading(plan.headings[at]);
        grid[at].values.reserve(rows.size());
        for (const RowValues& row : rows)
            grid[at].values.push_back(
                at < row.size() && !is_empty_value(row[at]) ? row[at] : std::string_view());
    }
    return grid;
}

/// In a table of IP networks, the first column of masks completes the key.
void find_mask_column(TablePlan& plan, Grid& grid) {
    const auto is_mask = [](std::string_view value) {
        return value.starts_with("255.") && parse_ipv4(value);
    };
    for (size_t at = 1; at < grid.size(); ++at) {
        if (grid[at].heading.topic == Topic::mask || grid[at].mostly(is_mask)) {
            grid[at].heading.topic = Topic::mask;
            plan.complement = std::min(plan.complement, at);
        }
    }
}

size_t count_keyed_rows(const TablePlan& plan, const Column& keys, const KeyType& key_type) {
    const size_t look_alikes = keys.count([&plan](std::string_view value) {
        return identifies_router(value) ||
               (plan.key == 0 && (is_hex_group(value) || parse_address(value, any_length)));
    });
    return std::max(keys_in(keys, key_type).count, look_alikes);
}

/// Notes whether nearly all keys are whole addresses. A row for one of their areas is no exception.
void note_address_lengths(TablePlan& plan, const Column& keys, const AddressSyntax& syntax) {
    std::vector<Address> short_addresses;
    for (const auto value : keys.values) {
        const auto parsed = parse_address(value, syntax);
        if (!parsed)
            continue;
        const Address& address = parsed->address;
        if (!is_prefix(address))
            plan.areas.emplace_back(area_of(address));
        else if (address.octets() < shortest_net && !address.marked_as_prefix())
            short_addresses.push_back(address);
    }
    const size_t exceptions = std::ranges::count_if(short_addresses, [&](const Address& address) {
        return std::ranges::count(plan.areas, address.digits()) == 0;
    });
    plan.has_whole_addresses = !plan.areas.empty() && exceptions <= plan.areas.size() / 4 + 1;
}

/// Whether an extra cell in a row could move another value into a column that is read.
bool needs_full_width(const TablePlan& plan, const Grid& grid, const KeyType& key_type,
                      TableUse use) {
    for (size_t at = 0; at < grid.size(); ++at) {
        const bool is_read_after_key =
            use != TableUse::filter && at > plan.key && (at == plan.name || at == plan.complement);
        const bool holds_other_keys =
            at != plan.key && (grid[at].heading.topic == Topic::foreign ||
                               share_a_row(grid[plan.key], grid[at], key_type));
        if (is_read_after_key || holds_other_keys)
            return true;
    }
    return false;
}

/// Under a header, a hosts file has the columns address, name and perhaps aliases.
bool has_hosts_file_header(const TablePlan& plan, const Grid& grid) {
    return plan.dialect->separator == blanks && plan.key == 0 && plan.name == 1 &&
           (grid.size() == 2 || (grid.size() > 2 && grid[2].heading.topic == Topic::alias));
}

/// In lower case, with one space for any run of blanks, '_' and '-', and with no final colon.
std::string normalised_heading(std::string_view heading) {
    std::string out;
    for (const char c : heading.substr(0, heading.size() - (heading.ends_with(':') ? 1 : 0))) {
        const bool is_gap = c == '_' || c == '-' || is_blank(c);
        if (!is_gap || !out.ends_with(' '))
            out += is_gap ? ' ' : to_lower(c);
    }
    return std::string(trim(out));
}

} // namespace

size_t position_of(const ColumnChoice& choice, const TablePlan& plan) {
    return choice.number != 0 ? choice.number - 1 : find_heading(plan.headings, choice.heading);
}

size_t find_heading(const std::vector<std::string>& headings, std::string_view wanted) {
    const std::string normalised = normalised_heading(wanted);
    for (size_t at = 0; at < headings.size() && !wanted.empty(); ++at)
        if (normalised_heading(headings[at]) == normalised)
            return at;
    return npos;
}

bool heading_names_key(const TablePlan& plan, const KeyType& key_type) {
    return key_type.is_named_by(plan.key_topic) ||
           (key_type.takes_system_ids && plan.key_topic == Topic::system_id) ||
           (plan.complement != npos && plan.key_topic != Topic::unknown);
}

bool is_followed_by_one_space(std::string_view word) {
    if (word.empty())
        return false;
    const char* after = word.data() + word.size();
    return after[0] == ' ' && after[1] != ' ';
}

void choose_columns(TablePlan& plan, const std::vector<RowValues>& rows, const KeyType& key_type,
                    const Columns& chosen, TableUse use) {
    Grid grid = make_grid(plan, rows);
    if (!rows.empty())
        for (const Column& column : grid)
            plan.first_row.emplace_back(column.values.front());
    if (use == TableUse::hosts && key_type.syntax == nullptr)
        find_mask_column(plan, grid);
    plan.name = position_of(chosen.name, plan);
    plan.name_is_settled = plan.name != npos;

    const size_t chosen_key = position_of(chosen.key, plan);
    if (chosen_key == npos) {
        choose_key(plan, grid, key_type);
    } else {
        plan.key = chosen_key;
        plan.key_is_named = plan.key_is_settled = true;
        if (plan.key >= grid.size())
            return;
        plan.address_match = keys_in(grid[plan.key], key_type).address_match;
    }
    plan.keyed_rows = count_keyed_rows(plan, grid[plan.key], key_type);
    if (use == TableUse::hosts && key_type.syntax != nullptr) {
        pair_with_area(plan, grid, key_type, chosen_key != npos);
        note_address_lengths(plan, grid[plan.key], *key_type.syntax);
    }
    plan.key_topic = grid[plan.key].heading.topic;
    plan.key_is_named = plan.key_is_named || heading_names_key(plan, key_type);

    if (!plan.name_is_settled)
        choose_name(plan, grid, key_type);
    if (!plan.headings.empty())
        plan.has_aliases = has_hosts_file_header(plan, grid);
    plan.needs_full_width = needs_full_width(plan, grid, key_type, use);
}

} // namespace nsap
