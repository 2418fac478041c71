// With --area, a loopback address or any six octets stand for a NET.
#pragma once

#include "address/shape.h"
#include "address/spelling.h"

namespace nsap {

/// The NET in `syntax.area`, which must be set, if the text is a loopback or six octets.
/// `shape` and `kind` are those of the text.
std::optional<Address> net_in_area(std::string_view text, const Shape& shape, LookAlike kind,
                                   const AddressSyntax& syntax);

/// For data or output that gives the two apart. `id` is a system ID or a loopback.
Result<ParsedAddress> net_from_parts(const Address& area, std::string_view id, IdScheme scheme);

/// Whether the text is like 192.168.1.256 or 10.1.1, which must not be taken for a prefix.
bool is_mistyped_ipv4(std::string_view text, const Shape& shape);

} // namespace nsap
