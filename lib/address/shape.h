// How a piece of dotted hex is grouped, and what else than an NSAP has that shape.
#pragma once

#include "base/text.h"

#include <array>

namespace nsap {

constexpr bool is_group_separator(char c) {
    return c == '.' || c == ':' || c == '-' || is_blank(c);
}

class Shape {
public:
    explicit Shape(std::string_view text);

    size_t digits = 0;
    size_t groups = 0;
    size_t strays = 0; // characters that are neither hex digits nor separators

    bool has_blanks = false;

    size_t first_width() const { return first_width_; }
    bool ends_with(std::initializer_list<size_t> widths) const;
    bool is(std::initializer_list<size_t> widths) const {
        return groups == widths.size() && ends_with(widths);
    }
    bool all_widths(size_t narrowest, size_t widest) const {
        return narrowest_ >= narrowest && widest_ <= widest;
    }
    /// An area and a system ID, the way Junos prints a NET.
    bool lacks_selector() const { return groups > 3 && ends_with({4, 4, 4}) && !all_widths(4, 4); }

private:
    void add_group(size_t width);

    size_t first_width_ = 0;
    size_t narrowest_ = npos;
    size_t widest_ = 0;
    std::array<size_t, 8> last_widths_{}; // a ring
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
/// The rest of a message that begins with the quoted text.
std::string_view explain(LookAlike kind);
/// 2026-12-21 or 21.12.2026, whatever follows.
bool starts_with_date(std::string_view text);

} // namespace nsap
