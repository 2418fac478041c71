// The families of checks, each in a file of its own.
#pragma once

#include "check/check_input.h"
#include "check/findings.h"

namespace nsap {

// zone_checks.cpp: records that a server would refuse or hide.
/// `hosts` are those of `zone`.
void check_cuts(const Zone& zone, HostSpan hosts, Findings& findings);
void check_cnames(const CheckInput& input, Findings& findings);

// pointer_checks.cpp: PTR records that disagree with the hosts.
void check_pointers(const CheckInput& input, Findings& findings);

// stale_checks.cpp: NSAP records that disagree with the routers' configurations.
void check_stale_nsaps(const CheckInput& input, Findings& findings);

// shape_checks.cpp: addresses that are unlike the others.
void check_shapes(HostSpan by_address, Findings& findings);

// router_checks.cpp: what IS-IS requires of a router.
void check_routers(const CheckInput& input, Findings& findings);

// duplicate_checks.cpp: addresses and system IDs that several hosts have.
void check_addresses(HostSpan by_address, const CheckInput& input, Findings& findings);
void check_system_ids(HostIndex hosts, const CheckInput& input, Findings& findings);

// name_checks.cpp: one name for several routers.
void check_names(HostIndex hosts, const CheckInput& input, Findings& findings);

} // namespace nsap
