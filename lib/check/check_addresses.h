// The checks that compare hosts with one another.
#pragma once

#include "check/findings.h"

namespace nsap {

/// `hosts` comes sorted by address, and is left in another order.
void check_addresses(HostIndex& hosts, Findings& findings);

} // namespace nsap
