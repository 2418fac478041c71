// The NETs that a router's settings give, whole or in parts.
#pragma once

#include "formats/config/interpreter.h"
#include "hosts/validator.h"

namespace nsap {

using Settings = std::vector<const Setting*>;

struct RouterNet {
    ParsedAddress parsed;
    const Setting* source; // the NET or the area
    const Setting* id;     // what gave the system ID, for an area
};

/// In the order of their lines. It reports each NET that cannot be made, and each setting that
/// looks like part of one and is not.
std::vector<RouterNet> make_nets(const Settings& settings, HostValidator& validator);
/// The address in 192.0.2.1 or 192.0.2.1/32.
std::optional<uint32_t> interface_address(std::string_view value);

} // namespace nsap
