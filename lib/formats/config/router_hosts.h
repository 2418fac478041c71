// What one router gives to the validator.
#pragma once

#include "formats/config/router_nets.h"

namespace nsap {

/// Its hosts, and its facts and name maps if they are among the settings. Of two settings, the
/// earlier takes precedence.
void admit_router(const Settings& settings, HostValidator& validator);

} // namespace nsap
