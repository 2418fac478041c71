#include "network/network.h"

#include "address/ip.h"

#include <bit>

namespace nsap {
namespace {

constexpr std::string_view in_addr_arpa = "IN-ADDR.ARPA";

} // namespace

std::string Ipv4Network::text() const { return concat(ipv4_text(address), '/', length); }

Result<Ipv4Network> classful_network(uint32_t address) {
    const int leading_ones = std::countl_one(address);
    if (leading_ones > 2)
        return Problem{concat("a class ", leading_ones == 3 ? "D (multicast)" : "E (reserved)",
                              " address does not belong to a network")};
    return Ipv4Network::containing(address, 8 * static_cast<unsigned>(leading_ones + 1));
}

std::optional<unsigned> mask_length(uint32_t mask) {
    const auto length = static_cast<unsigned>(std::countl_one(mask));
    return Ipv4Network::mask_of(length) == mask ? std::optional(length) : std::nullopt;
}

std::string reversed_octets(uint32_t address) { return ipv4_text(__builtin_bswap32(address)); }

std::optional<uint32_t> read_reversed_octets(std::string_view labels) {
    const auto reversed = parse_ipv4(labels);
    return reversed ? std::optional(__builtin_bswap32(*reversed)) : std::nullopt;
}

Name in_addr_name(uint32_t address) {
    return Name::trusted(concat(reversed_octets(address), '.', in_addr_arpa));
}

std::optional<uint32_t> in_addr_address(const Name& name) {
    return is_under(name.text(), in_addr_arpa)
               ? read_reversed_octets(labels_before(name.text(), in_addr_arpa))
               : std::nullopt;
}

} // namespace nsap
