#include "formats/config/quoted_text.h"

#include "formats/config/statement.h"
#include "io/line_ends.h"

namespace nsap {
namespace {

/// Whether a string begins on the line and does not end there. The quote in 19" begins none.
bool leaves_string_open(std::string_view line) {
    for (size_t at = line.find('"'); at != npos; at = line.find('"', at)) {
        const bool begins_string = at == 0 || contains(" \t,;=", line[at - 1]);
        at = begins_string ? string_end(line, at + 1) : at + 1;
        if (at == npos)
            return true;
    }
    return false;
}

} // namespace

std::optional<std::string_view> banner_end_mark(std::string_view line) {
    const auto keyword = take_word(line);
    if (!equal_fold(keyword, "banner") && !equal_fold(keyword, "header"))
        return {};
    auto after_kind = line;
    if (const auto kind = take_word(after_kind); !kind.empty() && is_letter(kind[0]))
        line = after_kind;
    if (equal_fold(keyword, "header") && take_word(line) != "information")
        return {};
    line = trim(line);
    if (line.empty()) // as on Arista EOS
        return "EOF";
    if (line.size() > 1 && is_letter(line[0])) // FRR and ASA have one line, with no delimiter
        return "";
    const auto delimiter = line.substr(0, line.starts_with("^C") ? 2 : 1);
    return line.find(delimiter, delimiter.size()) == npos ? delimiter : "";
}

bool ends_banner(std::string_view line, std::string_view mark) {
    return mark == "EOF" ? trim(line) == mark : line.find(mark) != npos;
}

bool QuotedText::holds(std::string_view line) {
    while (!rest_.empty() && rest_.data() < line.data())
        read_line();
    return line.data() < quoted_end_;
}

void QuotedText::read_line() {
    const auto line = trim(take_line(rest_));
    if (line.empty() || contains("#!;", line[0]))
        return;
    if (const auto mark = banner_end_mark(line))
        skip_to(*mark);
    else if (line.starts_with("/*") && line.find("*/") == npos)
        skip_to("*/");
    else if (leaves_string_open(line))
        skip_string();
}

void QuotedText::skip_to(std::string_view mark) {
    if (mark.empty() || missing_marks_.contains(mark))
        return;
    for (std::string_view ahead = rest_; !ahead.empty();) {
        if (ends_banner(take_line(ahead), mark)) {
            rest_ = ahead;
            quoted_end_ = rest_.data();
            return;
        }
    }
    missing_marks_.insert(mark);
}

void QuotedText::skip_string() {
    size_t end = string_end(rest_, 0);
    while (end < rest_.size() && rest_[end] == '"') // CSV doubles a quote within a cell
        end = string_end(rest_, end + 1);
    // A quote that a word follows is the start of another string.
    if (end == npos || (end < rest_.size() && !contains(" \t\r\n,;", rest_[end])))
        return;
    rest_.remove_prefix(end);
    quoted_end_ = rest_.data();
}

} // namespace nsap
