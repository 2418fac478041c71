// What one router gives to the validator.
#pragma once

#include "formats/config/router_nets.h"

namespace nsap {

/// Adds the router's own hosts, and its facts and name maps if they are among the settings. Of two
/// settings, the earlier takes precedence.
void add_router_hosts(const SettingList& settings, HostValidator& validator);

} // namespace nsap
