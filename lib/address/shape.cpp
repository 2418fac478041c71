#include "address/shape.h"

namespace nsap {

Shape::Shape(std::string_view text) {
    size_t width = 0;
    for (const char c : text) {
        if (is_hex(c)) {
            ++width;
        } else if (is_group_separator(c)) {
            add_group(width);
            width = 0;
            has_blanks = has_blanks || is_blank(c);
        } else {
            ++other_characters;
        }
    }
    add_group(width);
}

void Shape::add_group(size_t width) {
    if (width == 0)
        return;
    if (groups == 0)
        first_width_ = width;
    last_widths_[groups++ % last_widths_.size()] = width;
    digits += width;
    narrowest_ = std::min(narrowest_, width);
    widest_ = std::max(widest_, width);
}

bool Shape::ends_with(std::initializer_list<size_t> widths) const {
    if (groups < widths.size())
        return false;
    size_t group = groups - widths.size();
    for (const size_t width : widths)
        if (last_widths_[group++ % last_widths_.size()] != width)
            return false;
    return true;
}

} // namespace nsap
