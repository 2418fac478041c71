// A TablePlan describes a table: its dialect, its header and its columns. Everything that is
// guessed about a table is guessed here, once, from a sample. nsap-hosts(5) states the rules.
#pragma once

#include "formats/table/table_sample.h"
#include "hosts/choice.h"

namespace nsap {

/// What --column or --name-column says: a number from 1, a heading's text, or nothing.
struct ColumnChoice {
    size_t number = 0;
    std::string heading;

    bool is_given() const { return number != 0 || !heading.empty(); }
};

struct Columns {
    ColumnChoice key, name;
    std::optional<char> delimiter{}; // from -d, which turns all detection off
    bool has_header = false;         // from --header

    bool names_any() const { return key.is_given() || name.is_given() || delimiter; }
    bool names_a_heading() const { return !key.heading.empty() || !name.heading.empty(); }
};

/// Where a row may have its key, if that is not in the key's column.
enum class KeyPosition {
    fixed,
    either_of_two, // a row of two cells has a key and a name in either order
    after_phrase,  // a row of words has the name first, then a phrase of any length, then the key
};

/// Columns count from 0, and npos stands for none.
struct TablePlan {
    std::optional<TableDialect> dialect; // none if the sample has no key, or only one column
    uint64_t header_line = 0;            // 0 if there is none; the lines above it are its title
    std::vector<std::string> headings;
    size_t width = 1;
    bool is_exact = false; // it comes from -d, so each row is read literally

    size_t key = 0;
    size_t name = npos;
    size_t complement = npos; // completes the key: the area of a system ID, or a network's mask
    KeyPosition key_position = KeyPosition::fixed;
    bool has_aliases = false;      // laid out as a hosts file: key, name, further names
    bool is_grep_output = false;   // each row is named after the file that it came from
    bool needs_full_width = false; // an extra cell could be mistaken for the key or the name

    size_t other_key = npos;            // a column that could be the key just as well
    std::vector<size_t> other_names;    // the other candidates for the name
    std::vector<std::string> first_row; // its values, to show the columns in messages
    Topic key_topic = Topic::unknown;   // what the key's heading says
    bool key_is_named = false;          // by an option, or by its own heading
    bool key_is_settled = false;        // as above, or the only column of keys under a header
    bool name_is_chosen = false;        // by an option, in an exact plan
    bool name_is_settled = false;       // by an option, or by its own heading
    size_t keyed_rows = 0;              // those with a key, or a look-alike, in the key's column
    AddressMatch address_match = AddressMatch::none; // that most keys reach

    bool has_whole_addresses = false; // nearly all keys have 8 octets or more
    std::vector<std::string> areas;   // the digits of the areas of those keys
};

/// The header must be among the first `header_within` rows of the sample.
TablePlan make_plan(const TableSample& sample, const Columns& columns,
                    size_t header_within = most_title_lines + 1);

/// The plan that -d and the column options give. `header` is empty if there is none.
TablePlan exact_plan(const Columns& columns, std::string_view header, uint64_t header_line);

/// Whether the sample's last row could be read with another column as its key, or as its name, than
/// the plan has. If so, more rows are needed to decide.
bool has_ambiguous_key(const TablePlan& plan, const TableSample& sample);
bool has_ambiguous_name(const TablePlan& plan, const TableSample& sample);

// A TablePlan's columns as the options that would choose them, for -v and for the ambiguity
// warning.

/// The column's number, with its heading or else its first value.
Candidate column_candidate(const TablePlan& plan, size_t column);

/// The column that `used` reads names from, if any. `sampled` is the plan of the whole sample,
/// which gives the other candidates. The two differ only if a pipe was answered before that was
/// known.
std::optional<Choice> name_column_choice(const TablePlan& used, const TablePlan& sampled);
/// Likewise for the key.
Choice key_column_choice(const TablePlan& used, const TablePlan& sampled);

} // namespace nsap
