// IPv4 networks and their names under IN-ADDR.ARPA (RFC 1101 section 4).
#pragma once

#include "dns/name.h"

namespace nsap {

struct Ipv4Network {
    uint32_t address = 0;
    unsigned length = 0;

    static constexpr uint32_t mask_of(unsigned bits) {
        return bits == 0 ? 0 : UINT32_MAX << (32 - bits);
    }
    static Ipv4Network containing(uint32_t host, unsigned bits) {
        return {host & mask_of(bits), bits};
    }

    bool contains(const Ipv4Network& other) const {
        return other.length >= length && containing(other.address, length) == *this;
    }
    std::string text() const;
    friend bool operator==(const Ipv4Network&, const Ipv4Network&) = default;
};

/// The class A, B or C network of an address.
Result<Ipv4Network> classful_network(uint32_t address);
/// The length of a mask. Returns nothing unless its ones are contiguous.
std::optional<unsigned> mask_length(uint32_t mask);

/// Writes 128.9.2.17 as 17.2.9.128.
std::string reversed_octets(uint32_t address);
std::optional<uint32_t> read_reversed_octets(std::string_view labels);
Name in_addr_name(uint32_t address);
/// Returns nothing unless the name is four octets under IN-ADDR.ARPA.
std::optional<uint32_t> in_addr_address(const Name& name);

} // namespace nsap
