// How hex digits are grouped, and what other than an NSAP is grouped in that way.
#pragma once

#include "base/text.h"

#include <array>

namespace nsap {

constexpr bool is_group_separator(char c) {
    return c == '.' || c == ':' || c == '-' || is_blank(c);
}

/// The groups of hex digits in a text. A group's width is its number of digits, so 49.0001 has
/// groups of the widths 2 and 4.
class Shape {
public:
    explicit Shape(std::string_view text);

    size_t digits = 0;
    size_t groups = 0;
    /// The number of bytes that are neither hex digits nor separators.
    size_t other_characters = 0;
    bool has_blanks = false;

    size_t first_width() const { return first_width_; }
    /// Whether the last groups have these widths, of which there may be up to eight.
    bool ends_with(std::initializer_list<size_t> widths) const;
    bool is(std::initializer_list<size_t> widths) const {
        return groups == widths.size() && ends_with(widths);
    }
    /// Whether the width of every group is in this range.
    bool all_widths(size_t narrowest, size_t widest) const {
        return narrowest_ >= narrowest && widest_ <= widest;
    }
    /// Whether the groups are an area and a system ID, which is how Junos prints a NET.
    bool lacks_selector() const { return groups > 3 && ends_with({4, 4, 4}) && !all_widths(4, 4); }

private:
    void add_group(size_t width);

    size_t first_width_ = 0;
    size_t narrowest_ = npos;
    size_t widest_ = 0;
    std::array<size_t, 8> last_widths_{}; // a ring buffer, indexed by the group's number
};

enum class LookAlike {
    none,
    ipv4,
    ipv6,
    mac,
    system_id,
    pseudonode,
    lsp,
    uuid,
    date,
    spreadsheet,
    lost_zeros
};

/// `shape` is that of `text` up to any /BITS.
LookAlike look_alike(std::string_view text, const Shape& shape);
/// Whether it is a system, pseudonode or LSP ID.
constexpr bool is_isis_id(LookAlike kind) {
    return kind == LookAlike::system_id || kind == LookAlike::pseudonode || kind == LookAlike::lsp;
}
/// Three dotted groups of four hex digits.
inline bool is_dotted_system_id(std::string_view text) {
    return text.size() == 14 && text[4] == '.' &&
           look_alike(text, Shape(text)) == LookAlike::system_id;
}
/// The rest of a message that begins with the quoted text.
std::string_view look_alike_message(LookAlike kind);
/// Whether the text begins with a date such as 2026-12-21 or 21.12.2026.
bool starts_with_date(std::string_view text);

} // namespace nsap
