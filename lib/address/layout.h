// Known address layouts, and which addresses have an area, a system ID and a selector.
#pragma once

#include "address/address.h"

#include <span>

namespace nsap {

struct LayoutField {
    std::string_view key;
    size_t octets;
    std::string_view meaning;
};

struct Layout {
    std::string_view key;
    std::string_view title;
    std::string_view first_digits;       // three or four octets
    std::span<const LayoutField> fields; // after the AFI and the two-octet IDI
    uint64_t boundaries = 0;             // bit N is set if a field ends after N octets

    constexpr Layout(std::string_view layout_key, std::string_view layout_title,
                     std::string_view layout_digits, std::span<const LayoutField> dsp_fields)
        : key(layout_key), title(layout_title), first_digits(layout_digits), fields(dsp_fields) {
        size_t end = 3;
        boundaries = uint64_t{1} << end;
        for (const LayoutField& field : fields)
            boundaries |= uint64_t{1} << (end += field.octets);
    }
};

std::span<const Layout> layouts();
/// The layout of the address, or null. It has one only if it ends where one of the fields does.
const Layout* find_layout(const Address& address);

bool is_prefix(const Address& address);
bool has_selector(const Address& address);
bool has_system_id(const Address& address);

/// The parts as IS-IS splits them, from the right. The address must not be a prefix.
inline std::string_view area_of(const Address& address) {
    return address.digits().substr(0, address.digits().size() - 14);
}
inline std::string_view system_id_of(const Address& address) {
    return address.digits().substr(address.digits().size() - 14, 12);
}
inline std::string_view selector_of(const Address& address) {
    return address.digits().substr(address.digits().size() - 2);
}

/// The NET that an area and the twelve digits of a system ID make.
inline Address net_of(const Address& area, std::string_view system_id) {
    Address net(area.digits());
    net.append(system_id);
    net.append("00");
    return net;
}

/// The address as the DNS stores it: with selector 00, if it has a selector (RFC 1637 section 4).
Address with_zero_selector(Address address);

} // namespace nsap
