// What the text around a number says about it.
#pragma once

#include <string_view>

namespace nsap {

/// Whether the text ends in a label such as `NET: `, `"clnp.dsap": "` or TL1's `NSAP=\"`.
bool ends_with_address_label(std::string_view before);

/// Whether the text ends in what IOS XR or Huawei prints before a system ID in a BGP-LS route.
bool ends_with_link_state_label(std::string_view before);

/// Whether tcpdump printed an address of so many octets between these two texts.
bool is_tcpdump_context(std::string_view before, size_t octets, std::string_view after);

/// Whether the text ends in an escape sequence for a colour that still lacks its final letter.
bool ends_inside_colour_code(std::string_view before);

} // namespace nsap
