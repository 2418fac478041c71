// Record types and TTLs in master-file text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace nsap {

/// Any 16-bit value is valid; these are the ones that the tools look into.
enum class Type : uint16_t {
    a = 1,
    ns = 2,
    cname = 5,
    soa = 6,
    ptr = 12,
    nsap = 22,
    nsap_ptr = 23,
    aaaa = 28,
    dname = 39,
    opt = 41
};

/// A mnemonic from IANA's registry, or TYPEnn.
std::optional<Type> parse_type(std::string_view text);
std::string type_name(Type type);

constexpr uint32_t longest_ttl = INT32_MAX; // RFC 2181 section 8

/// Seconds, or numbers with the units s, m, h, d and w; at most 32 bits.
std::optional<uint32_t> parse_ttl(std::string_view text);

} // namespace nsap
