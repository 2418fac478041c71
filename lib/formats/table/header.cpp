#include "formats/table/header.h"

#include "formats/table/columns.h"

namespace nsap {
namespace {

std::string_view without_number(std::string_view name) {
    return name.substr(0, name.find_first_of("0123456789"));
}

/// Whether a cell is of a piece with those below it: "switch" over "switch", "core0" over "core1".
bool is_like_its_column(std::string_view cell, size_t column, const std::vector<Cells>& rows) {
    const auto stem = without_number(cell);
    return !cell.empty() &&
           (stem.empty() || std::any_of(rows.begin(), rows.end(), [&](const Cells& row) {
                return column < row.size() &&
                       (row[column] == cell ||
                        (stem != cell && without_number(row[column]) == stem));
            }));
}

/// A first row with no known word.
bool has_the_shape_of_a_header(const Plan& plan) {
    const auto& headings = plan.headings;
    if (headings.size() < 2 || plan.key >= headings.size() ||
        plan.address_match == AddressMatch::none)
        return false;
    const std::string_view above = headings[plan.key];
    const bool statement = plan.dialect->separator == blanks &&
                           is_one_of(headings[0], "router interface no set delete ip clns isis "
                                                  "version exit end show sysname description");
    return !is_empty_value(above) && without_number(above) == above && !statement &&
           std::any_of(above.begin(), above.end(),
                       [](char c) { return is_letter(c) || (c & 0x80) != 0; });
}

} // namespace

std::vector<std::string> headings_of(std::string_view line, TableDialect dialect, size_t width,
                                     const KeyType& key_type) {
    dialect.squeezed =
        dialect.squeezed || (trim(line).starts_with("||") && trim(line).ends_with("||"));
    Cells cells;
    const bool in_words = split_line(line, dialect, key_type, cells) == CutState::in_words;
    std::vector<std::string> headings;
    for (size_t at = 0; at < cells.size(); ++at) {
        const bool joins = in_words && at > 0 && headings.size() + cells.size() - at > width &&
                           cells[at].data() == cells[at - 1].data() + cells[at - 1].size() + 1 &&
                           continues_heading(cells[at - 1], cells[at]);
        if (joins)
            headings.back() += concat(' ', cells[at]);
        else
            headings.emplace_back(value_of(cells[at]));
    }
    return headings;
}

int header_merit(const Plan& plan, const std::vector<Cells>& rows, const KeyType& key_type,
                 const Columns& chosen, Use use) {
    const auto& headings = plan.headings;
    const auto heading_at = [&](size_t at) {
        return at < headings.size() ? read_heading(headings[at]) : Heading();
    };
    const Heading key = heading_at(plan.key);
    const Heading name = heading_at(plan.name);
    size_t filled = 0;
    size_t known = 0;
    bool like_a_row = false;
    size_t widest = 0;
    for (const Cells& row : rows)
        widest = std::max(widest, row.size());
    for (size_t at = 0; at < headings.size(); ++at) {
        filled += headings[at].empty() ? 0 : 1;
        known += heading_at(at).exact ? 1 : 0;
        like_a_row = like_a_row || is_like_its_column(headings[at], at, rows);
    }
    // "gw.example.net" has the word too, so one among unknown words needs the rows to bear it out.
    const bool borne_out = plan.address_match != AddressMatch::none && !like_a_row &&
                           headings.size() > 1 && plan.key < headings.size() &&
                           !contains(headings[plan.key], '.');
    const bool listed =
        std::count(key_type.headings.begin(), key_type.headings.end(), key.topic) > 0 ||
        (plan.partner != npos && key.topic != Topic::unknown);
    const bool names_key =
        find_heading(headings, chosen.key.heading) != npos || (listed && (key.exact || borne_out));
    // In "core2,router" the word is a role.
    const bool names_name =
        find_heading(headings, chosen.name.heading) != npos ||
        (name.topic == Topic::name && name.exact && !like_a_row &&
         (name.rank > NameRank::device || plan.name == 0 || known == filled || names_key));

    bool is_header = names_key || names_name;
    if (plan.dialect->separator == blanks && plan.dialect->starts.empty()) {
        // Words between blanks may as well be a sentence, so the rows must bear them out.
        const size_t needed =
            headings.size() - (heading_at(headings.size() - 1).topic == Topic::alias ? 1 : 0);
        is_header = names_key && (plan.address_match != AddressMatch::none ? widest >= needed
                                  : headings.size() == 1                   ? use != Use::questions
                                                         : headings.size() == 2 && names_name);
    }
    if (use == Use::hosts && !like_a_row && headings.size() <= widest &&
        has_the_shape_of_a_header(plan))
        is_header = is_header || std::any_of(rows.begin(), rows.end(), [&](const Cells& row) {
                        return row.size() == headings.size();
                    });
    return is_header ? 1 + (filled > 1 ? 4 : 0) + (names_key ? 2 : 0) + (names_name ? 1 : 0) : 0;
}

} // namespace nsap
