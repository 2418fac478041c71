// Cutting one line of a table into cells.
#pragma once

#include "table/subject.h"

namespace nsap {

/// The separator of a line whose cells stand between blanks.
constexpr char blanks = ' ';

struct Cell {
    std::string_view text; // without quotes and padding
    size_t column;         // from 0; the words of a split cell share it
    Likeness likeness;
    bool is_word; // cut at blanks
};

enum class Quotes { balanced, open, broken };

/// The first of tab, ';', ',' and '|' that stands unquoted between cells, else `blanks`.
char find_separator(std::string_view line, const Subject& subject);

/// The row, for a message.
std::string quote_row(const std::vector<Cell>& cells);

/// Fills `cells` and returns the state of the CSV quoting. A line without the separator is cut at
/// blanks, and so is a cell that holds a key among other words.
Quotes split_cells(std::string_view line, char separator, const Subject& subject,
                   std::vector<Cell>& cells);

} // namespace nsap
