// The other things that are written as hex digits with separators.
#include "address/ip.h"
#include "address/shape.h"

namespace nsap {
namespace {

/// 4.9E+19 or 4,9E+19. Without the plus sign, the number must have a decimal point.
bool is_scientific_notation(std::string_view text) {
    if (text.size() < 3 || !is_digit(text[0]) || !contains(".,eE", text[1]))
        return false;
    const size_t e = text.find_first_of("eE");
    if (e == npos)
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

bool looks_like_ipv6(std::string_view text, const Shape& shape) {
    if (!contains(text, ':') || !is_ipv6(text))
        return false;
    // An NSAP of eight groups, written with colons, is also a valid IPv6 address.
    const bool is_grouped_like_nsap = text.find("::") == npos && shape.first_width() == 2 &&
                                      (shape.all_widths(2, 2) || shape.ends_with({4, 4, 4, 2}));
    return !is_grouped_like_nsap;
}

bool looks_like_mac_address(std::string_view text, const Shape& shape) {
    if (shape.groups == 6 && shape.all_widths(1, 2))
        return contains(text, ':') || contains(text, '-');
    if (shape.is({4, 4, 4}))
        return contains(text, '-');
    return shape.is({6, 6}) && !contains(text, '.') && !contains(text, ' ');
}

bool has_lost_leading_zeros(const Shape& shape) {
    const bool mixes_one_and_two_digits =
        shape.all_widths(1, 2) && !shape.all_widths(1, 1) && !shape.all_widths(2, 2);
    return shape.groups >= 5 && (mixes_one_and_two_digits || shape.ends_with({4, 4, 4, 1}));
}

} // namespace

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
    const auto without_bits = text.substr(0, text.find('/'));
    if (shape.groups == 4 && parse_ipv4(without_bits))
        return LookAlike::ipv4;
    if (looks_like_ipv6(without_bits, shape))
        return LookAlike::ipv6;
    if (is_scientific_notation(text))
        return LookAlike::spreadsheet;
    if (starts_with_date(text))
        return LookAlike::date;
    // A router marks its own LSP with a star.
    const size_t allowed_strays = text.ends_with('*') ? 1 : 0;
    if (without_bits.size() < text.size() || shape.other_characters > allowed_strays)
        return LookAlike::none;
    if (looks_like_mac_address(text, shape))
        return LookAlike::mac;
    if (shape.is({4, 4, 4}))
        return LookAlike::system_id;
    if (shape.is({4, 4, 4, 2}))
        return LookAlike::pseudonode;
    if (shape.is({4, 4, 4, 2, 2}))
        return LookAlike::lsp;
    if (shape.is({8, 4, 4, 4, 12}) && contains(text, '-'))
        return LookAlike::uuid;
    return has_lost_leading_zeros(shape) ? LookAlike::lost_zeros : LookAlike::none;
}

std::string_view look_alike_message(LookAlike kind) {
    switch (kind) {
    case LookAlike::ipv4: return "looks like an IPv4 address; use --area to make a NET from it";
    case LookAlike::ipv6: return "looks like an IPv6 address, not an NSAP";
    case LookAlike::mac: return "looks like a MAC address; use --area to make a NET from it";
    case LookAlike::system_id:
        return "looks like a system ID or MAC address; use --area to make a NET from it";
    case LookAlike::pseudonode:
        return "looks like a pseudonode ID; to make a NET, use --area with its first six octets";
    case LookAlike::lsp:
        return "looks like an LSP ID; to make a NET, use --area with its first six octets";
    case LookAlike::uuid: return "looks like a UUID, not an NSAP";
    case LookAlike::date: return "looks like a date, not an NSAP";
    case LookAlike::spreadsheet:
        return "looks like a number that a spreadsheet has rounded; format the column as text and "
               "enter the address again";
    case LookAlike::lost_zeros:
        return "seems to have lost leading zeros; write two digits for each octet";
    case LookAlike::none: break;
    }
    return "";
}

} // namespace nsap
