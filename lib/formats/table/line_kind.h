// The lines of a table that are not rows: comments, and what clients and wikis draw around it.
#pragma once

#include "base/text.h"

namespace nsap {

enum class LineKind { blank, comment, heading, data };

/// `separator` is the table's, or NUL while that is not known. Headers are the plan's business.
LineKind kind_of_line(std::string_view line, char separator);
/// A comment line as the header that it may be.
std::string_view uncommented(std::string_view line);

/// Cisco's "clns host NAME ADDRESS", or its negation, which has a shape of its own in any table.
inline bool is_name_map(std::string_view line) {
    if (line.size() < 12 || !contains("cCnN \t", line[0]))
        return false;
    auto word = take_word(line);
    word = equal_fold(word, "no") ? take_word(line) : word;
    return equal_fold(word, "clns") && equal_fold(take_word(line), "host") && !trim(line).empty();
}
/// The file's name that grep -H puts before a line; else empty.
std::string_view file_before_colon(std::string_view line);

} // namespace nsap
