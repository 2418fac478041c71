#include "address/layout.h"

#include "address/afi.h"

#include <cstring>

namespace nsap {
namespace {

constexpr LayoutField dfi{"dfi", 1, "DSP format identifier"};
constexpr LayoutField reserved{"rsvd", 2, "reserved"};
constexpr LayoutField routing_domain{"rd", 2, "routing domain"};
constexpr LayoutField area_id{"area-id", 2, "area within the routing domain"};
constexpr LayoutField system_id{"system-id", 6, "system identifier"};
constexpr LayoutField selector{"sel", 1, "selector"};

constexpr std::array gosip{dfi,      LayoutField{"aa", 3, "administrative authority"},
                           reserved, routing_domain,
                           area_id,  system_id,
                           selector};
constexpr std::array ansi{
    dfi,     LayoutField{"org", 3, "organisation"}, reserved, routing_domain, area_id, system_id,
    selector};
constexpr std::array atn{LayoutField{"ver", 1, "version"},
                         LayoutField{"adm", 3, "administration"},
                         LayoutField{"rdf", 1, "routing domain format"},
                         LayoutField{"ars", 3, "administrative region selector"},
                         LayoutField{"loc", 2, "location"},
                         system_id,
                         selector};
constexpr std::array icp_ipv6{LayoutField{"ipv6", 16, "IPv6 address"}, selector};
constexpr std::array icp_ipv4{LayoutField{"ipv4", 4, "IPv4 address"},
                              LayoutField{"rest", 13, "unused"}};

constexpr std::array known_layouts{
    Layout{"gosip", "US GOSIP version 2", "47000580", gosip},
    Layout{"ansi", "ANSI X3.216", "39840f80", ansi},
    Layout{"atn", "ICAO Aeronautical Telecommunication Network (ATN)", "470027", atn},
    Layout{"icp-ipv6", "IPv6 address in an NSAP (RFC 4548)", "350000", icp_ipv6},
    Layout{"icp-ipv4", "IPv4 address in an NSAP (RFC 4548)", "350001", icp_ipv4},
};

/// Every known layout has an IDP of three octets, and some have a fixed octet after it.
constexpr size_t known_idp_digits = 6;

/// This runs for each address that is written. Comparisons of a fixed size need no call.
bool begins_with_layout(std::string_view digits, const Layout& layout) {
    const auto wanted = layout.first_digits;
    if (std::memcmp(digits.data(), wanted.data(), known_idp_digits) != 0)
        return false;
    return wanted.size() == known_idp_digits ||
           (digits.size() >= wanted.size() &&
            std::memcmp(&digits[known_idp_digits], &wanted[known_idp_digits], 2) == 0);
}

bool has_field_ending_at(const Layout& layout, size_t octets) {
    return (layout.boundaries >> octets & 1) != 0;
}

} // namespace

std::span<const Layout> layouts() { return known_layouts; }

const Layout* find_layout(const Address& address) {
    const auto digits = address.digits();
    if (digits.size() < known_idp_digits || !address.whole_octets())
        return nullptr;
#pragma GCC unroll 8 // makes each layout's digits constants
    for (const Layout& layout : known_layouts)
        if (begins_with_layout(digits, layout) && has_field_ending_at(layout, address.octets()))
            return &layout;
    return nullptr;
}

bool is_prefix(const Address& address) {
    return address.marked_as_prefix() || !address.whole_octets() ||
           address.octets() < shortest_net ||
           (address.octets() < longest_nsap && find_layout(address) != nullptr);
}

bool has_selector(const Address& address) {
    return !is_prefix(address) && !has_decimal_dsp(address);
}

bool has_system_id(const Address& address) {
    return has_selector(address) && !address.digits().starts_with("35");
}

Address with_zero_selector(Address address) {
    if (has_selector(address))
        std::memset(address.buffer() + address.digits().size() - 2, '0', 2);
    return address;
}

} // namespace nsap
