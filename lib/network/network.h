// IPv4 networks and their names under IN-ADDR.ARPA (RFC 1101 section 4).
#pragma once

#include "dns/name.h"

namespace nsap {

struct Network {
    uint32_t address = 0;
    unsigned length = 0;

    static constexpr uint32_t mask_of(unsigned bits) {
        return bits == 0 ? 0 : UINT32_MAX << (32 - bits);
    }
    static Network around(uint32_t host, unsigned bits) { return {host & mask_of(bits), bits}; }

    bool holds(const Network& other) const {
        return other.length >= length && around(other.address, length) == *this;
    }
    std::string text() const;
    friend bool operator==(const Network&, const Network&) = default;
};

/// The class A, B or C network of an address.
Result<Network> classful_network(uint32_t address);
/// Nothing unless the ones are contiguous.
std::optional<unsigned> mask_length(uint32_t mask);

/// 17.2.9.128 for 128.9.2.17.
std::string reversed_octets(uint32_t address);
std::optional<uint32_t> read_reversed_octets(std::string_view labels);
Name in_addr_name(uint32_t address);
/// Nothing unless the name is four octets under IN-ADDR.ARPA.
std::optional<uint32_t> in_addr_address(const Name& name);

} // namespace nsap
