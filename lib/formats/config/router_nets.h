// The NETs that a router's settings give, whole or in parts.
#pragma once

#include "formats/config/setting.h"
#include "hosts/validator.h"

namespace nsap {

struct RouterNet {
    ParsedAddress parsed;
    const Setting* source; // the NET or the area
    const Setting* id;     // for an area, the setting that gave the system ID
};

struct RouterNets {
    std::vector<RouterNet> nets; // in the order of their lines
    bool may_lack_some = false;  // a statement is wrong, or is not understood
};

/// Reports each NET that cannot be made, and each area or system ID that is left over. A whole NET
/// in a statement that is not understood is left for the audit.
RouterNets make_nets(const SettingList& settings, HostValidator& validator);
/// The address in 192.0.2.1 or 192.0.2.1/32.
std::optional<uint32_t> interface_address(std::string_view value);

} // namespace nsap
