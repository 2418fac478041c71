// IP addresses, and the conventions that turn an IPv4 address into a system ID.
#pragma once

#include "address/address.h"

namespace nsap {

/// Four decimal numbers. Leading zeros are padding, never octal.
std::optional<uint32_t> parse_ipv4(std::string_view text);
std::string ipv4_text(uint32_t address);
bool is_ipv6(std::string_view text);
/// `bytes` holds 4 or 16 bytes in network order.
std::string ip_text(std::string_view bytes);

enum class IdScheme { decimal, hex_left, hex_right, rfc1195 };
constexpr std::string_view id_scheme_names = "decimal hex-left hex-right rfc1195";

Address system_id_from_ipv4(uint32_t ipv4, IdScheme scheme);
std::optional<uint32_t> ipv4_in_system_id(std::string_view digits, IdScheme scheme);

} // namespace nsap
