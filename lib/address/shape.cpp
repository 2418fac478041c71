#include "address/shape.h"

#include "address/ip.h"

namespace nsap {
namespace {

/// 4.9E+19 and 4,9E+19; without the plus sign, only when the mantissa has a point.
bool is_scientific(std::string_view text) {
    const size_t e =
        text.size() < 3 || !contains(".,eE", text[1]) ? npos : text.find_first_of("eE");
    if (e == npos || !is_digit(text[0]))
        return false;
    const auto fraction = text.substr(1, e - 1);
    const auto exponent = text.substr(e + 1);
    const bool has_point =
        fraction.size() > 1 && contains(".,", fraction[0]) && all_digits(fraction.substr(1));
    if (exponent.starts_with('+'))
        return (has_point || fraction.empty()) && all_digits(exponent.substr(1));
    return has_point && exponent.size() == 2 && all_digits(exponent);
}

bool is_date(std::string_view year, std::string_view month, std::string_view day) {
    return parse_number(year, 2099) >= 1970U && parse_number(month, 12) >= 1U &&
           parse_number(day, 31) >= 1U;
}

/// Eight even groups that begin with one octet are an NSAP written with colons.
bool looks_like_ipv6(std::string_view text, const Shape& shape) {
    return contains(text, ':') && is_ipv6(text) &&
           (text.find("::") != npos || shape.first_width() != 2 ||
            !(shape.all_widths(2, 2) || shape.ends_with({4, 4, 4, 2})));
}

} // namespace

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
            ++strays;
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
    size_t group = groups - widths.size();
    return groups >= widths.size() && std::all_of(widths.begin(), widths.end(), [&](size_t width) {
               return last_widths_[group++ % last_widths_.size()] == width;
           });
}

bool starts_with_date(std::string_view text) {
    if (text.size() < 10)
        return false;
    if (text[4] == '-' && text[7] == '-')
        return is_date(text.substr(0, 4), text.substr(5, 2), text.substr(8, 2));
    return contains(".-", text[2]) && text[5] == text[2] &&
           is_date(text.substr(6, 4), text.substr(3, 2), text.substr(0, 2)) &&
           (text.size() == 10 || is_blank(text[10]));
}

LookAlike look_alike(std::string_view text, const Shape& shape) {
    const auto body = text.substr(0, text.find('/'));
    if (shape.groups == 4 && parse_ipv4(body))
        return LookAlike::ipv4;
    if (looks_like_ipv6(body, shape))
        return LookAlike::ipv6;
    if (is_scientific(text))
        return LookAlike::spreadsheet;
    if (starts_with_date(text))
        return LookAlike::date;
    if (body.size() < text.size() || shape.strays > (text.ends_with('*') ? 1 : 0))
        return LookAlike::none;
    if (shape.groups == 6 && shape.all_widths(1, 2) && (contains(text, ':') || contains(text, '-')))
        return LookAlike::mac;
    if (shape.is({4, 4, 4}))
        return contains(text, '-') ? LookAlike::mac : LookAlike::system_id;
    if (shape.is({6, 6}) && !contains(text, '.') && !contains(text, ' '))
        return LookAlike::mac;
    if (shape.is({4, 4, 4, 2}))
        return LookAlike::pseudonode;
    if (shape.is({4, 4, 4, 2, 2}))
        return LookAlike::lsp;
    if (shape.is({8, 4, 4, 4, 12}) && contains(text, '-'))
        return LookAlike::uuid;
    const bool both_widths =
        shape.all_widths(1, 2) && !shape.all_widths(1, 1) && !shape.all_widths(2, 2);
    if (shape.groups >= 5 && (both_widths || shape.ends_with({4, 4, 4, 1})))
        return LookAlike::lost_zeros;
    return LookAlike::none;
}

std::string_view explain(LookAlike kind) {
    switch (kind) {
    case LookAlike::ipv4: return "looks like an IPv4 address; --area makes a NET of a loopback";
    case LookAlike::ipv6: return "looks like an IPv6 address";
    case LookAlike::mac: return "looks like a MAC address; --area makes a NET of it";
    case LookAlike::system_id:
        return "looks like a system ID or MAC address; --area makes a NET of it";
    case LookAlike::pseudonode:
        return "looks like a pseudonode ID; its first six octets are the system ID";
    case LookAlike::lsp: return "looks like an LSP ID; its first six octets are the system ID";
    case LookAlike::uuid: return "looks like a UUID";
    case LookAlike::date: return "looks like a date";
    case LookAlike::spreadsheet:
        return "looks like a number that a spreadsheet has rounded; format the column as text and "
               "enter it again";
    case LookAlike::lost_zeros:
        return "seems to have lost leading zeros; write two digits for each octet";
    case LookAlike::none: break;
    }
    return "";
}

} // namespace nsap
