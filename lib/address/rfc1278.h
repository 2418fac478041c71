// The network addresses of RFC 1278, encoded as RFC 1277 says.
#pragma once

#include "base/result.h"

#include <string_view>

namespace nsap {

/// Whether the text begins like such an address. The rest of it may still be wrong.
bool is_rfc1278(std::string_view text);
/// The position of a '_' or '|' that joins two such addresses, or npos.
size_t find_address_joint(std::string_view text);
/// The hex digits of text for which is_rfc1278() holds.
Result<std::string> rfc1278_digits(std::string_view text);

} // namespace nsap
