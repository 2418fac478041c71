// All that is ever guessed about a table: a pure function from a sample of its lines to a plan.
// nsap(7) states the rules.
#pragma once

#include "formats/table/cells.h"

namespace nsap {

/// What --column or --name-column says: a number from 1, a heading's text, or nothing.
struct ColumnChoice {
    size_t number = 0;
    std::string heading;

    bool is_given() const { return number != 0 || !heading.empty(); }
};

struct Columns {
    ColumnChoice key, name;
};

/// What a table is read for. Hosts are held to the plan; without a header, the others find the
/// key in each line alone.
enum class Use { hosts, filter, questions };

constexpr size_t most_title_lines = 10;

/// Columns count from 0, and npos is none.
struct Plan {
    std::optional<TableDialect> dialect; // none if no row has two cells
    size_t header = npos; // its position in the sample; the lines above are its title
    std::vector<std::string> headings;
    size_t width = 1;

    size_t key = 0;
    size_t rival = npos; // could be the key just as well
    size_t name = npos;
    size_t partner = npos; // completes the key: the area of a system ID, or a network's mask
    size_t keyed_rows = 0; // with a key in its column, or a look-alike
    AddressMatch address_match = AddressMatch::none; // of most keys

    bool key_is_settled = false; // by the header or the user
    bool name_is_settled = false;
    bool needs_full_width = false; // a cell too many could pass for the key or the name
    bool has_aliases = false;      // laid out as a hosts file
    bool named_by_files = false;   // the output of grep -H

    bool has_whole_addresses = false; // nearly all of 8 octets or more
    std::vector<std::string> areas;   // their digits
};

/// The header is among the first `header_within` lines that are not blank or comments.
Plan make_plan(std::span<const std::string_view> sample, const KeyType& key_type,
               const Columns& columns, Use use, size_t header_within = most_title_lines + 1);

} // namespace nsap
