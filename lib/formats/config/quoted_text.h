// Text that a configuration only quotes: its banners, and its strings and comments of several
// lines.
#pragma once

#include "base/text.h"

#include <optional>
#include <set>
#include <string_view>

namespace nsap {

/// If the line begins a banner, the mark that ends it. That is empty if the line is the whole
/// banner.
std::optional<std::string_view> banner_end_mark(std::string_view line);
bool ends_banner(std::string_view line, std::string_view mark);

/// For those who look for the start of a part, before any format is known. Only text that is closed
/// again counts as quoted, so a stray quote hides nothing.
class QuotedText {
public:
    explicit QuotedText(std::string_view text) : rest_(text), quoted_end_(text.data()) {}

    /// Whether an earlier line has opened something that is still open at the start of `line`.
    /// The lines must be views of the text, and be asked about in order.
    bool holds(std::string_view line);

private:
    void read_line();
    void skip_to(std::string_view mark);
    void skip_string();

    std::string_view rest_;
    const char* quoted_end_;
    std::set<std::string_view> missing_marks_; // so that no search fails twice
};

} // namespace nsap
