// Choosing how a table's lines are cut. Lines must have LineReader::padding after them.
#pragma once

#include "formats/table/cells.h"

namespace nsap {

using Lines = std::vector<std::string_view>;

/// The first of tab, ';', ',' and '|' that stands unquoted between cells, else `blanks`.
char find_separator(std::string_view line, const KeyType& key_type);
/// Whether a word of the line is like a key, valid or not.
bool holds_key(std::string_view line, const KeyType& key_type);
/// `above` is the line that may be the rows' header, or empty.
TableDialect choose_cutting(const Lines& rows, std::string_view above, const KeyType& key_type);
/// Where the columns start, if the rows line up under the header; else nothing.
std::vector<size_t> column_starts(std::string_view header, const Lines& rows);

} // namespace nsap
