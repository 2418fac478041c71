// The NETs that a router's settings give, whole or in parts.
#pragma once

#include "formats/config/setting.h"
#include "hosts/validator.h"

#include <map>

namespace nsap {

/// The settings that one router may take its system IDs from. SR OS makes a missing one from a
/// router ID or from the address of its system interface.
class SystemIdSources {
public:
    /// The setting must outlive this object. SR OS shows an ID that is not set as zeros, so such a
    /// value is ignored.
    void add(const Setting& setting);
    /// The first setting with this fact and scope, or null.
    const Setting* find(Fact fact, std::string_view scope) const;
    /// Null if the area has no system ID.
    const Setting* source_for(const Setting& area) const;

private:
    std::map<std::pair<Fact, std::string_view>, const Setting*> by_scope_;
};

/// For a setting that SystemIdSources has chosen.
Result<Address> system_id_from(const Setting& source);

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
