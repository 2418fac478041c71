#include "import/markdown.h"

#include "hosts/file_name.h"
#include "io/line_ends.h"

namespace nsap {
namespace {

/// The run of three or more backticks or tildes that begins the line. Empty if there is none.
std::string_view fence_of(std::string_view line) {
    line = trim(without_byte_order_mark(line));
    if (!line.starts_with("```") && !line.starts_with("~~~"))
        return {};
    const auto fence = line.substr(0, line.find_first_not_of(line[0]));
    const bool is_inline_code = fence[0] == '`' && contains(line.substr(fence.size()), '`');
    return is_inline_code ? std::string_view() : fence;
}

/// The line under a table's header.
bool is_table_rule(std::string_view line) {
    return contains(line, '|') && contains(line, '-') && line.find_first_not_of("|-: \t") == npos;
}

bool is_blank_line(std::string_view line) { return trim(line).empty(); }

bool is_indented_code(std::string_view line) {
    return (line.starts_with("    ") || line.starts_with('\t')) && fence_of(line).empty();
}

/// Whether the text begins with a row of a table, and not with a header.
bool begins_with_row(std::string_view text) {
    return trim(take_line(text)).starts_with('|') && !is_table_rule(take_line(text));
}

class MarkdownSplitter {
public:
    MarkdownSplitter(const TextPart& file, Claims& claims)
        : rest_(file), claims_(claims), last_comment_end_(file.text.rfind("-->")),
          size_(file.text.size()) {}

    std::vector<TextPart> split() {
        bool follows_blank = true;
        while (!rest_.text.empty()) {
            std::string_view after = rest_.text;
            const std::string_view line = take_line(after);
            if (const auto fence = fence_of(line); !fence.empty()) {
                skip_line();
                add_part_while([fence](auto next) { return !fence_of(next).starts_with(fence); });
                skip_line();
            } else if (begins_comment(line)) {
                skip_comment();
            } else if (contains(line, '|') && is_table_rule(take_line(after))) {
                add_table();
            } else if (follows_blank && is_indented_code(line)) {
                add_part_while(
                    [](auto next) { return is_indented_code(next) || is_blank_line(next); });
            } else {
                skip_line();
            }
            follows_blank = is_blank_line(line);
        }
        return std::move(parts_);
    }

private:
    void skip_line() {
        take_line(rest_.text);
        ++rest_.start.line;
    }

    /// For the next line. A comment that never ends hides nothing, so that no host is lost.
    bool begins_comment(std::string_view line) const {
        return trim(line).starts_with("<!--") && last_comment_end_ != npos &&
               size_ - rest_.text.size() < last_comment_end_;
    }

    void skip_comment() {
        for (bool has_ended = false; !has_ended; ++rest_.start.line) {
            has_ended = take_line(rest_.text).find("-->") != npos;
            claims_.claim_line(rest_.start.line);
        }
    }

    template <class Test>
    void add_part_while(Test belongs) {
        const TextPart first = rest_;
        for (std::string_view ahead = rest_.text; !ahead.empty() && belongs(take_line(ahead));)
            skip_line();
        add_part_from(first);
    }

    /// People leave blank lines between groups of rows, although Markdown ends the table there.
    void add_table() {
        const TextPart first = rest_;
        while (!rest_.text.empty()) {
            std::string_view ahead = rest_.text;
            const std::string_view line = take_line(ahead);
            if (!fence_of(line).empty() || (is_blank_line(line) && !begins_with_row(ahead)))
                break;
            if (begins_comment(line))
                skip_comment();
            else
                skip_line();
        }
        add_part_from(first);
    }

    void add_part_from(const TextPart& first) {
        parts_.push_back(
            {first.text.substr(0, first.text.size() - rest_.text.size()), first.start});
    }

    TextPart rest_;
    Claims& claims_;
    size_t last_comment_end_;
    size_t size_;
    std::vector<TextPart> parts_;
};

} // namespace

bool is_markdown(std::string_view start, std::string_view file_name) {
    const bool is_named = is_one_of(suffix_of(file_name), "md markdown");
    while (!start.empty()) {
        const std::string_view line = take_line(start);
        if (is_named && (!fence_of(line).empty() || is_table_rule(line)))
            return true;
        // People underline titles with tildes too.
        if (!is_named && !is_blank_line(line))
            return fence_of(line).starts_with('`');
    }
    return false;
}

std::vector<TextPart> split_markdown(const TextPart& file, Claims& claims) {
    return MarkdownSplitter(file, claims).split();
}

} // namespace nsap
