// What one router gives to the gate.
#pragma once

#include "formats/config/router_nets.h"

namespace nsap {

/// Its hosts, and its facts and name maps if they are among the settings. Of two settings, the
/// earlier takes precedence.
void admit_router(const Settings& settings, Gate& gate);

} // namespace nsap
