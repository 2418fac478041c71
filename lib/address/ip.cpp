#include "address/ip.h"

#include <arpa/inet.h>

namespace nsap {
namespace {

/// The digits that stand before and after an IPv4 address in hex to make a system ID.
struct IdPadding {
    std::string_view before, after;
};

IdPadding padding_of(IdScheme scheme) {
    if (scheme == IdScheme::hex_left)
        return {"", "0000"};
    return {scheme == IdScheme::rfc1195 ? "0200" : "0000", ""};
}

} // namespace

std::optional<uint32_t> parse_ipv4(std::string_view text) {
    if (text.ends_with('.'))
        return {};
    uint32_t address = 0;
    for (int i = 0; i < 4; ++i) {
        const auto digits = take_until(text, '.');
        const auto octet = parse_number(digits, 255);
        if (!octet || digits.size() > 3)
            return {};
        address = address << 8 | *octet;
    }
    return text.empty() ? std::optional(address) : std::nullopt;
}

std::string ipv4_text(uint32_t address) {
    return concat(address >> 24, '.', address >> 16 & 255, '.', address >> 8 & 255, '.',
                  address & 255);
}

bool is_ipv6(std::string_view text) {
    std::array<char, INET6_ADDRSTRLEN + 1> terminated{};
    if (text.size() >= terminated.size() || contains(text, '\0'))
        return false;
    text.copy(terminated.data(), text.size());
    in6_addr address{};
    return inet_pton(AF_INET6, terminated.data(), &address) == 1;
}

std::string ip_text(std::string_view bytes) {
    std::array<char, INET6_ADDRSTRLEN> text{};
    inet_ntop(bytes.size() == 4 ? AF_INET : AF_INET6, bytes.data(), text.data(), text.size());
    return text.data();
}

Address system_id_from_ipv4(uint32_t ipv4, IdScheme scheme) {
    Address out;
    if (scheme == IdScheme::decimal) {
        for (int shift = 24; shift >= 0; shift -= 8)
            for (const unsigned power : {100U, 10U, 1U})
                out.push_back(hex_digits[(ipv4 >> shift & 255) / power % 10]);
        return out;
    }
    out.append(padding_of(scheme).before);
    for (int shift = 28; shift >= 0; shift -= 4)
        out.push_back(hex_digits[ipv4 >> shift & 15]);
    out.append(padding_of(scheme).after);
    return out;
}

std::optional<uint32_t> ipv4_in_system_id(std::string_view digits, IdScheme scheme) {
    uint32_t ipv4 = 0;
    if (scheme == IdScheme::decimal) {
        for (size_t at = 0; at < 12; at += 3) {
            const auto octet = parse_number(digits.substr(at, 3), 255);
            if (!octet)
                return {};
            ipv4 = ipv4 << 8 | *octet;
        }
        return ipv4;
    }
    const auto [before, after] = padding_of(scheme);
    if (!digits.starts_with(before) || !digits.ends_with(after))
        return {};
    for (const char digit : digits.substr(before.size(), 8))
        ipv4 = ipv4 << 4 | hex_value(digit);
    return ipv4;
}

} // namespace nsap
