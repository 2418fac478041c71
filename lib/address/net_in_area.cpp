#include "address/net_in_area.h"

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
    Address net(syntax.area->digits());
    if (const auto ipv4 = parse_loopback(text))
        append_system_id(net, *ipv4, syntax.id_scheme);
    else if (is_six_octets(text, shape, kind))
        net.append(Address::from_hex_digits_in(text).digits());
    else
        return {};
    net.append("00");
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
