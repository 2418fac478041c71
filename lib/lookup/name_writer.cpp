#include "lookup/name_writer.h"

namespace nsap {
namespace {

/// Writes the text between two names. `shift` is how far to the right the line has been pushed;
/// the gap after the first name takes up as much of it as it can.
void write_aligned(std::string_view text, bool is_last, ptrdiff_t& shift, Writer& out) {
    // Punctuation belongs to the name, as does the star that marks a router's own LSP.
    const size_t star = text.starts_with(" *") ? 2 : 0;
    const size_t start = std::min(text.find_first_of(" \t\r\n", star), text.size());
    const size_t end = std::min(text.find_first_not_of(' ', start), text.size());
    const auto gap = static_cast<ptrdiff_t>(end - start);
    const bool line_continues = end == text.size() ? !is_last : !is_line_end(text[end]);
    if (gap >= 2 && line_continues) {
        const ptrdiff_t width = std::max<ptrdiff_t>(gap - shift, 1);
        out.write(text.substr(0, start), std::string(width, ' '));
        shift += width - gap;
        text.remove_prefix(end);
    }
    out.write(text);
    if (contains(text, '\n') || contains(text, '\r'))
        shift = 0;
}

inline void write_host_name(const std::string& name, NameStyle style, Writer& out) {
    if (style.colour)
        out.write(painted(name, TextStyle::cyan));
    else
        out.write(name);
}

/// How many columns the name adds to the line. It is negative if the line becomes shorter.
ptrdiff_t added_width(const NamedRange& range, NameStyle style) {
    if (style.replace)
        return std::ssize(*range.name) - static_cast<ptrdiff_t>(range.suffix - range.start);
    return std::ssize(*range.name) + std::ssize(std::string_view(" ()"));
}

} // namespace

void write_with_names(std::string_view text, std::span<const NamedRange> ranges, NameStyle style,
                      Writer& out) {
    size_t written = 0;
    ptrdiff_t shift = 0;
    const auto copy_until = [&](size_t end, bool is_last) {
        const auto between = text.substr(written, end - written);
        if (shift == 0)
            out.write(between);
        else
            write_aligned(between, is_last, shift, out);
    };
    for (const NamedRange& range : ranges) {
        const std::string& name = *range.name;
        if (name.empty())
            continue;
        if (style.replace) {
            copy_until(range.start, false);
            write_host_name(name, style, out);
            out.write(text.substr(range.suffix, range.end - range.suffix));
        } else {
            copy_until(range.end, false);
            out.write(' ', '(');
            write_host_name(name, style, out);
            out.write(')');
        }
        if (style.align)
            shift += added_width(range, style);
        written = range.end;
    }
    copy_until(text.size(), true);
}

} // namespace nsap
