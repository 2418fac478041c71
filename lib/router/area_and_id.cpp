#include "router/area_and_id.h"

#include "address/shape.h"

namespace nsap {

Result<Address> parse_area_address(std::string_view text) {
    const Shape shape(text);
    if (shape.strays > 0 || shape.has_blanks || shape.digits == 0 || shape.digits % 2 != 0 ||
        shape.digits > 26)
        return Problem{concat(quote(text), " is not an area address: 1 to 13 octets, as 49.0001")};
    Address area;
    for (const char c : text)
        if (is_hex(c))
            area.push_back(c);
    return area;
}

Result<Spelled> net_from_parts(const Address& area, std::string_view id, IdScheme scheme) {
    const auto digits = id.substr(starts_with_fold(id, "0x") ? 2 : 0);
    auto net = parse_address(digits, {true, area, scheme});
    if (!net || Shape(digits).digits > 14 || !net->address.starts_with(area) ||
        net->address.octets() != area.octets() + 7)
        return Problem{concat(quote(id), " is neither a system ID such as 1921.6800.1001 nor an "
                                         "IPv4 loopback")};
    return net;
}

} // namespace nsap
