// A NET from its two halves, where data or a router's output give them apart.
#pragma once

#include "address/spelling.h"

namespace nsap {

/// `id` is a system ID, or a loopback that `scheme` makes one of.
Result<ParsedAddress> net_from_parts(const Address& area, std::string_view id, IdScheme scheme);

} // namespace nsap
