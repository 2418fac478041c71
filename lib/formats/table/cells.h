// Splitting a table's lines into cells, and detecting how they are split.
#pragma once

#include "base/block.h"
#include "formats/table/values.h"

namespace nsap {

/// The separator of a table whose cells have blanks between them.
constexpr char blanks = ' ';

using Cells = std::vector<std::string_view>;

/// How a table's lines are split.
struct TableDialect {
    char separator = blanks;
    bool has_frame = false;              // a bar begins each line, and may end it
    bool merges_separators = false;      // several separators together count as one
    std::vector<size_t> column_starts{}; // in characters, if the columns are aligned with blanks
};

/// How a line was split. A quote is broken if text follows it in the same cell.
enum class SplitState { in_cells, in_words, open_quote, broken_quote };

/// Replaces `cells` with at least one view of the line. A line that lacks the separator, or does
/// not keep to the column starts, is split into words.
SplitState split_line(std::string_view line, const TableDialect& dialect, const KeyType& key_type,
                      Cells& cells);
/// As split_line(), for -d: at every delimiter outside quotes, or at each run of blanks.
SplitState split_exactly(std::string_view line, char delimiter, Cells& cells);
/// A cell without the blanks and the quotes around it.
inline std::string_view exact_value(std::string_view cell) {
    cell = trim(cell);
    const bool is_quoted = cell.size() > 1 && cell.front() == '"' && cell.back() == '"';
    return is_quoted ? trim(cell.substr(1, cell.size() - 2)) : cell;
}
/// Appends the values of the words before any comment. An address with blanks in it is one word.
void split_words(std::string_view text, const KeyType& key_type, Cells& words);

inline bool has_blank(std::string_view cell) { return find_any<' ', '\t'>(cell) < cell.size(); }

/// Whether the cells from `column` on may be the groups of one address, as in "49 0001 1921 r1".
bool starts_split_address(const Cells& cells, size_t column, bool in_words);
constexpr std::string_view split_address_fault =
    "may hold an address in pieces; join them with dots, or give --column";

using Lines = std::vector<std::string_view>;

/// The first of tab, ';', ',' and '|' that stands unquoted between cells, or else `blanks`.
char find_separator(std::string_view line, const KeyType& key_type);
/// Whether a word of the line looks like a key, valid or not.
bool holds_key(std::string_view line, char separator, const KeyType& key_type);
/// Takes the separator that most rows have. `header` is the line above them, or empty.
TableDialect choose_dialect(const Lines& rows, std::string_view header, const KeyType& key_type);
/// Where the columns start if the rows line up under the header, or else nothing.
std::vector<size_t> find_column_starts(std::string_view header, const Lines& rows);

} // namespace nsap
