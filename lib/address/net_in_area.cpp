#include "address/net_in_area.h"

#include "address/layout.h"

namespace nsap {
namespace {

std::optional<uint32_t> parse_loopback(std::string_view text) {
    if (text.ends_with("/32"))
        text.remove_suffix(3);
    return parse_ipv4(text);
}

bool is_six_octets(std::string_view text, const Shape& shape, LookAlike kind) {
    const bool has_twelve_digits =
        shape.digits == system_id_digits && shape.other_characters == 0 && !contains(text, '/');
    const bool may_be_system_id =
        kind == LookAlike::none || kind == LookAlike::mac || kind == LookAlike::system_id;
    const bool is_grouped_like_ipv4 = shape.is({3, 3, 3, 3});
    return has_twelve_digits && may_be_system_id && !is_grouped_like_ipv4;
}

} // namespace

std::optional<Address> net_in_area(std::string_view text, const Shape& shape, LookAlike kind,
                                   const AddressSyntax& syntax) {
    ensure(syntax.area.has_value(), "a NET cannot be made without an area");
    if (const auto ipv4 = parse_loopback(text))
        return net_of(*syntax.area, system_id_from_ipv4(*ipv4, syntax.id_scheme).digits());
    if (is_six_octets(text, shape, kind))
        return net_of(*syntax.area, Address::from_hex_digits_in(text).digits());
    return {};
}

Result<ParsedAddress> net_from_parts(const Address& area, std::string_view id, IdScheme scheme) {
    const auto digits = id.substr(starts_with_fold(id, "0x") ? 2 : 0);
    auto net = parse_address(digits, {true, area, scheme});
    if (!net || Shape(digits).digits > 14 || !net->address.starts_with(area) ||
        net->address.octets() != area.octets() + 7)
        return Problem{concat(quote(id), " is neither a system ID such as 1921.6800.1001 nor an "
                                         "IPv4 loopback")};
    return net;
}

bool is_mistyped_ipv4(std::string_view text, const Shape& shape) {
    // 49.192.168.001.001.00 is a whole NET, with the loopback inside it.
    const bool is_whole_net = shape.digits >= 2 * shortest_net && shape.all_widths(2, 3) &&
                              shape.first_width() == 2 && shape.ends_with({2});
    return !is_whole_net && shape.groups >= 3 && shape.all_widths(1, 3) &&
           !shape.all_widths(2, 2) && text.find_first_not_of("0123456789./") == npos;
}

} // namespace nsap
