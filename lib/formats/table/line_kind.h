// Telling a table's rows from comments, and from what database clients and wikis draw around them.
#pragma once

#include "base/text.h"

namespace nsap {

/// A `heading` is a header, a title, a rule or a count of rows.
enum class LineKind { blank, comment, heading, data };

/// `separator` is the table's, or NUL while that is not known. A header or title counts as data
/// here, since only a TablePlan can tell them from rows.
LineKind kind_of_line(std::string_view line, char separator);

/// As kind_of_line() for the lines of a file in order, so that HTML comments can span lines.
class LineClassifier {
public:
    LineKind classify(std::string_view line, char separator);
    bool is_in_comment() const { return in_comment_; }

private:
    bool in_comment_ = false;
};

inline bool has_only_rule_characters(std::string_view line) {
    return line.find_first_not_of("-=+|:, \t;") == npos;
}

/// A comment line without its mark.
std::string_view uncommented(std::string_view line);

/// Whether the line is Cisco's "clns host NAME ADDRESS" or its negation, which any table may hold.
inline bool is_name_map(std::string_view line) {
    if (line.size() < 12 || !contains("cCnN \t", line[0]))
        return false;
    const auto text = trim(line);
    if (!starts_with_fold(text, "clns") && !starts_with_fold(text, "no"))
        return false;
    auto word = take_word(line);
    word = equal_fold(word, "no") ? take_word(line) : word;
    return equal_fold(word, "clns") && equal_fold(take_word(line), "host") && !trim(line).empty();
}

/// The file name that "grep -H" puts before a line, or else empty.
std::string_view file_before_colon(std::string_view line);

} // namespace nsap
