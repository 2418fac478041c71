#include "lookup/name_writer.h"

#include "io/colour.h"

namespace nsap {
namespace {

/// Writes the text between two names. `drift` is how far to the right the line has been pushed;
/// the gap after the first name takes up as much of it as it can.
void write_aligned(std::string_view text, bool is_last, ptrdiff_t& drift, Writer& out) {
    // Punctuation belongs to the name, as does the star that marks a router's own LSP.
    const size_t star = text.starts_with(" *") ? 2 : 0;
    const size_t start = std::min(text.find_first_of(" \t\r\n", star), text.size());
    const size_t end = std::min(text.find_first_not_of(' ', start), text.size());
    const auto gap = static_cast<ptrdiff_t>(end - start);
    if (gap >= 2 && (end == text.size() ? !is_last : !contains("\r\n", text[end]))) {
        const ptrdiff_t width = std::max<ptrdiff_t>(gap - drift, 1);
        out.write(text.substr(0, start), std::string(width, ' '));
        drift += width - gap;
        text.remove_prefix(end);
    }
    out.write(text);
    if (contains(text, '\n') || contains(text, '\r'))
        drift = 0;
}

} // namespace

void write_with_names(std::string_view text, std::span<const NamedSpot> spots, NameStyle style,
                      Writer& out) {
    size_t written = 0;
    ptrdiff_t drift = 0;
    const auto copy_until = [&](size_t end, bool is_last) {
        const auto between = text.substr(written, end - written);
        drift == 0 ? out.write(between) : write_aligned(between, is_last, drift, out);
    };
    for (const NamedSpot& spot : spots) {
        const std::string& name = *spot.name;
        if (name.empty())
            continue;
        copy_until(spot.start, false);
        if (!style.replace)
            out.write(text.substr(spot.start, spot.end - spot.start), ' ', '(');
        style.colour ? out.write(painted(name, TextStyle::cyan)) : out.write(name);
        style.replace ? out.write(text.substr(spot.suffix, spot.end - spot.suffix))
                      : out.write(')');
        if (style.align)
            drift += std::ssize(name) +
                     (style.replace ? -static_cast<ptrdiff_t>(spot.suffix - spot.start) : 3);
        written = spot.end;
    }
    copy_until(text.size(), true);
}

} // namespace nsap
