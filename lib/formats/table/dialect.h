// Detecting how a table's lines are split.
#pragma once

#include "formats/table/cells.h"

namespace nsap {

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
