#include "formats/table/columns.h"

#include "address/layout.h"
#include "formats/table/grid.h"

namespace nsap {
namespace {

bool is_mask(std::string_view value) { return value.starts_with("255.") && parse_ipv4(value); }

/// For the rule on short addresses. An area's own row does not count against the others.
void note_lengths(Plan& plan, const Column& keys, const Syntax& syntax) {
    std::vector<Address> short_ones;
    for (const auto value : keys.values) {
        const auto parsed = parse_address(value, syntax);
        if (parsed && !is_prefix(parsed->address))
            plan.areas.emplace_back(area_of(parsed->address));
        else if (parsed && parsed->address.octets() < shortest_net &&
                 !parsed->address.marked_as_prefix())
            short_ones.push_back(parsed->address);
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

void choose_columns(Plan& plan, const std::vector<Cells>& rows, const KeyType& key_type,
                    const Columns& chosen, Use use) {
    Grid grid(plan.width);
    for (size_t at = 0; at < grid.size(); ++at) {
        grid[at].heading = at < plan.headings.size() ? read_heading(plan.headings[at]) : Heading();
        for (const Cells& row : rows)
            grid[at].values.push_back(at < row.size() && !is_empty_value(row[at]) ? row[at] : "");
        if (use == Use::hosts && key_type.syntax == nullptr && at > 0 &&
            (grid[at].heading.topic == Topic::mask || grid[at].mostly(is_mask))) {
            grid[at].heading.topic = Topic::mask;
            plan.partner = std::min(plan.partner, at);
        }
    }
    plan.name = position_of(chosen.name, plan);
    plan.name_is_settled = plan.name != npos;
    choose_key(plan, grid, key_type);
    const size_t chosen_key = position_of(chosen.key, plan);
    if (chosen_key != npos) {
        plan.key = chosen_key;
        plan.rival = npos;
        plan.key_is_settled = true;
        plan.address_match = plan.key < grid.size()
                                 ? keys_in(grid[plan.key], key_type).address_match
                                 : AddressMatch::none;
    }
    if (plan.key >= grid.size())
        return;
    plan.keyed_rows =
        std::max(keys_in(grid[plan.key], key_type).count, grid[plan.key].count([&plan](auto value) {
            return identifies_router(value) ||
                   (plan.key == 0 && (is_hex_piece(value) || parse_address(value, any_length)));
        }));
    if (use == Use::hosts && key_type.syntax != nullptr) {
        pair_with_area(plan, grid, key_type, chosen_key != npos);
        note_lengths(plan, grid[plan.key], *key_type.syntax);
    }
    if (!plan.name_is_settled)
        choose_name(plan, grid, key_type);
    for (size_t at = 0; at < grid.size(); ++at)
        plan.needs_full_width |=
            (at > plan.key && use != Use::filter && (at == plan.name || at == plan.partner)) ||
            (at != plan.key && (grid[at].heading.topic == Topic::foreign ||
                                share_a_row(grid[plan.key], grid[at], key_type)));
}

} // namespace nsap
