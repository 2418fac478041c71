// How strongly a word resembles an address. Tables use this to find their address column.
#include "address/decnet.h"
#include "address/net_in_area.h"
#include "address/plain.h"
#include "address/rfc1278.h"
#include "address/spelling.h"

namespace nsap {
namespace {

constexpr size_t whole_address_digits = 2 * shortest_net;

/// True for 49.0001 or 490001, but not for the 45.2.1 or 4000 that a title may hold.
bool resembles_prefix(std::string_view text, const Shape& shape) {
    const bool begins_with_afi =
        text.size() >= 6 && text[0] >= '3' && text[0] <= '5' && is_digit(text[1]);
    const bool has_likely_groups =
        shape.groups == 1 || shape.all_widths(2, 12) || shape.ends_with({3});
    return begins_with_afi && shape.other_characters <= 1 && has_likely_groups;
}

AddressMatch match_rfc1278(std::string_view text) {
    const auto digits = rfc1278_digits(text);
    if (!digits)
        return AddressMatch::damaged;
    return digits->size() < whole_address_digits ? AddressMatch::prefix : AddressMatch::dotted;
}

AddressMatch match_look_alike(LookAlike kind, const Shape& shape) {
    if (kind == LookAlike::spreadsheet)
        return AddressMatch::bare;
    const bool is_long_enough = shape.groups >= shortest_net || shape.digits > system_id_digits;
    return kind == LookAlike::lost_zeros && is_long_enough ? AddressMatch::damaged
                                                           : AddressMatch::none;
}

/// `text` is what follows the 0x, if there is one.
AddressMatch match_hex(std::string_view text, const Shape& shape, bool has_0x,
                       const AddressSyntax& syntax) {
    const bool is_dotted = has_0x || shape.groups > 1;
    const LookAlike kind = has_0x ? LookAlike::none : look_alike(text, shape);
    if (syntax.area && !has_0x) {
        if (net_in_area(text, shape, kind, syntax))
            return is_dotted ? AddressMatch::system_id : AddressMatch::bare_system_id;
        if (kind == LookAlike::ipv4 || (shape.groups == 4 && is_mistyped_ipv4(text, shape)))
            return AddressMatch::damaged_bare;
    }
    if (kind != LookAlike::none)
        return match_look_alike(kind, shape);
    if (const size_t space = text.find(' ');
        space != npos && is_length_and_hex(text.substr(0, space), text.substr(space + 1)))
        return AddressMatch::bare;

    const bool is_valid =
        shape.other_characters == 0 && (shape.digits % 2 == 0 || contains(text, '/'));
    if (is_valid && shape.digits >= whole_address_digits)
        return is_dotted ? AddressMatch::dotted : AddressMatch::bare;
    const bool is_nearly_whole = shape.digits + shape.other_characters >= whole_address_digits - 1;
    if (is_nearly_whole && (has_0x || is_digit(text[0])))
        return is_dotted ? AddressMatch::damaged : AddressMatch::damaged_bare;
    return has_0x || resembles_prefix(text, shape) ? AddressMatch::prefix : AddressMatch::none;
}

} // namespace

AddressMatch address_match(std::string_view text, const AddressSyntax& syntax) {
    if (text.size() < 3)
        return AddressMatch::none;
    if (is_digit(text[0]) && text.size() >= whole_address_digits &&
        plain::hex_length(text) == text.size())
        return text[2] == '.' ? AddressMatch::dotted : AddressMatch::bare;
    if (is_bracketed(text) && Shape(without_brackets(text)).other_characters == 0)
        return AddressMatch::dotted;
    if (is_decnet_address(text))
        return parse_address(text, any_length) ? AddressMatch::dotted : AddressMatch::damaged;
    if (is_rfc1278(text))
        return match_rfc1278(text);

    auto rest = text.substr(text.starts_with('/') ? 1 : 0);
    const bool has_mark = starts_with_fold(rest, "0x") || rest.starts_with("\\#");
    rest.remove_prefix(has_mark ? 2 : 0);
    const Shape shape(rest.substr(0, rest.find('/')));
    if (shape.other_characters > 2 || shape.digits == 0)
        return AddressMatch::none;
    if (text.starts_with('\\'))
        return AddressMatch::dotted;
    return match_hex(rest, shape, has_mark, syntax);
}

} // namespace nsap
