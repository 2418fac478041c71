#include "formats/structured/document_values.h"

#include "address/afi.h"
#include "address/shape.h"
#include "address/spelling.h"
#include "formats/config/interpreter.h"

namespace nsap::document {
namespace {

bool starts_with_afi(std::string_view text) {
    return text.size() >= 2 && all_hex(text.substr(0, 2)) &&
           find_afi(Address(text.substr(0, 2))) != nullptr;
}

/// 49.0001 and whatever else begins so, but not 49.0.0.1, nor a price.
bool starts_like_area(std::string_view text) {
    return text.size() >= 6 && text[2] == '.' && starts_with_afi(text) && !is_ip(text);
}

bool is_loopback_interface(std::string_view name) {
    const size_t unit = name.find_first_of("0123456789");
    return unit != npos && is_one_of(name.substr(0, unit), "lo loopback") &&
           name.find_first_not_of("0123456789.", unit) == npos;
}

} // namespace

bool is_empty(std::string_view text) {
    return text.size() <= 5 &&
           (text.empty() || is_one_of(text, "null ~ none nan n/a - false true"));
}

bool is_ip(std::string_view text) {
    text = text.substr(0, text.find('/'));
    return parse_ipv4(text) || (contains(text, ':') && is_ipv6(text));
}

bool is_like_net(std::string_view word) {
    word.remove_prefix(starts_with_fold(word, "0x") ? 2 : 0);
    if (word.size() < 15 || word.size() > 3 * longest_legacy || !is_digit(word[0]) ||
        !starts_with_afi(word))
        return false;
    const Shape shape(word.substr(0, word.find('/')));
    // Without dots, too much else is hex: only what begins and ends as most NETs do.
    if (shape.groups == 1)
        return all_hex(word) && word.ends_with("00") &&
               ((word.starts_with("49") && word.size() <= 30) ||
                (is_one_of(word.substr(0, 4), "4700 3984") && word.size() == 2 * longest_nsap));
    return contains(word, '.') && !shape.has_blanks &&
           address_match(word, {}) >= AddressMatch::damaged &&
           (shape.first_width() == 2 ? shape.groups >= 3 : word.ends_with(".00"));
}

std::string_view first_net(std::string_view text) {
    auto word = find_net_shape(text);
    while (!word.empty() && !is_like_net(word))
        word = find_net_shape({word.end(), text.end()});
    return word;
}

bool bears_out(Gives gives, std::string_view text, bool isis) {
    switch (gives) {
    case Gives::net:
        return isis ? !is_ip(text)
                    : starts_like_area(text) ||
                          address_match(text, {}) >= AddressMatch::damaged_bare;
    case Gives::address:
        return (starts_like_area(text) && address_match(text, {}) != AddressMatch::none) ||
               (address_match(text, {}) >= AddressMatch::damaged_bare &&
                (contains(text, '.') || contains(text, '+') || starts_with_afi(text)));
    case Gives::hint: return is_like_net(text);
    case Gives::area:
        return starts_like_area(text) ||
               (isis && text[0] >= '3' && text[0] <= '5' && starts_with_afi(text) && !is_ip(text));
    case Gives::system_id: return isis || (Shape(text).digits == 12 && Shape(text).strays == 0);
    case Gives::router_id:
    case Gives::loopback: return is_digit(text[0]) && !contains(text, ':') && contains(text, '.');
    case Gives::other_id: return is_ip(text) ? contains(text, '.') : Shape(text).digits == 12;
    case Gives::name:
        return !is_ip(text) && !is_like_net(text) && !text.starts_with("{{") && text != "dynamic" &&
               !is_loopback_interface(text);
    default: return false;
    }
}

} // namespace nsap::document
