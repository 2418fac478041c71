#include "hosts/area_and_id.h"

#include "address/shape.h"

namespace nsap {

Result<ParsedAddress> net_from_parts(const Address& area, std::string_view id, IdScheme scheme) {
    const auto digits = id.substr(starts_with_fold(id, "0x") ? 2 : 0);
    auto net = parse_address(digits, {true, area, scheme});
    if (!net || Shape(digits).digits > 14 || !net->address.starts_with(area) ||
        net->address.octets() != area.octets() + 7)
        return Problem{concat(quote(id), " is neither a system ID such as 1921.6800.1001 nor an "
                                         "IPv4 loopback")};
    return net;
}

} // namespace nsap
