// Recognising a table's header row.
#pragma once

#include "table/cells.h"

namespace nsap {

/// What --column or --name-column says: a number from 1, a header's text, or nothing.
struct ColumnChoice {
    size_t number = 0;
    std::string header;
};

struct Columns {
    ColumnChoice key, name;
};

struct Header {
    std::string text;
    char separator = blanks;
    size_t width = 0;
    std::vector<size_t> keys;      // the columns that are named as the key's
    std::vector<size_t> weak_keys; // those that may be
    std::optional<size_t> name;
    /// False for words between blanks that could as well be a sentence; a row must bear them out.
    bool certain = false;
    /// No other column follows the name, so further words are further names.
    bool allows_aliases = false;
};

/// `cells` are those of `line`, none of them like a key.
std::optional<Header> read_header(std::string_view line, char separator,
                                  const std::vector<Cell>& cells, const Subject& subject,
                                  const Columns& columns);

} // namespace nsap
