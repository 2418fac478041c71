#include "address/layout.h"

#include "address/afi.h"

#include <cstring>

namespace nsap {
namespace {

constexpr Field dfi{"dfi", 1, "DSP format identifier"};
constexpr Field reserved{"rsvd", 2, "reserved"};
constexpr Field routing_domain{"rd", 2, "routing domain"};
constexpr Field area_id{"area-id", 2, "area within the routing domain"};
constexpr Field system_id{"system-id", 6, "system identifier"};
constexpr Field selector{"sel", 1, "selector"};

constexpr std::array gosip{dfi,      Field{"aa", 3, "administrative authority"},
                           reserved, routing_domain,
                           area_id,  system_id,
                           selector};
constexpr std::array ansi{
    dfi, Field{"org", 3, "organisation"}, reserved, routing_domain, area_id, system_id, selector};
constexpr std::array atn{Field{"ver", 1, "version"},
                         Field{"adm", 3, "administration"},
                         Field{"rdf", 1, "routing domain format"},
                         Field{"ars", 3, "administrative region selector"},
                         Field{"loc", 2, "location"},
                         system_id,
                         selector};
constexpr std::array icp_ipv6{Field{"ipv6", 16, "IPv6 address"}, selector};
constexpr std::array icp_ipv4{Field{"ipv4", 4, "IPv4 address"}, Field{"rest", 13, "unused"}};

constexpr std::array known_layouts{
    Layout{"gosip", "US GOSIP version 2", "47000580", gosip},
    Layout{"ansi", "ANSI X3.216", "39840f80", ansi},
    Layout{"atn", "ICAO Aeronautical Telecommunication Network (ATN)", "470027", atn},
    Layout{"icp-ipv6", "IPv6 address in an NSAP (RFC 4548)", "350000", icp_ipv6},
    Layout{"icp-ipv4", "IPv4 address in an NSAP (RFC 4548)", "350001", icp_ipv4},
};

} // namespace

std::span<const Layout> layouts() { return known_layouts; }

const Layout* find_layout(const Address& address) {
    const auto digits = address.digits();
    if (digits.size() < 6 || !address.whole_octets())
        return nullptr;
        // Comparisons of a fixed size need no call.
#pragma GCC unroll 8
    for (const Layout& layout : known_layouts)
        if (std::memcmp(digits.data(), layout.begins.data(), 6) == 0 &&
            (layout.begins.size() == 6 ||
             (digits.size() > 6 && std::memcmp(&digits[6], &layout.begins[6], 2) == 0)) &&
            (layout.boundaries >> address.octets() & 1) != 0)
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
