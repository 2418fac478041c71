// The families of checks, each in a file of its own.
#pragma once

#include "check/evidence.h"
#include "check/findings.h"

namespace nsap {

// zone_checks.cpp: what a server would not serve.
/// `hosts` are those of `zone`.
void check_cuts(const Zone& zone, Hosts hosts, Findings& findings);
void check_cnames(const Evidence& evidence, Findings& findings);

// pointer_checks.cpp: the forward side against the reverse.
void check_pointers(const Evidence& evidence, Findings& findings);

// shape_checks.cpp: addresses that are unlike the others.
void check_shapes(Hosts by_address, Findings& findings);

// router_checks.cpp: what IS-IS asks of a router.
void check_routers(const Evidence& evidence, Findings& findings);

// duplicate_checks.cpp: what only one host should have.
void check_addresses(Hosts by_address, const Evidence& evidence, Findings& findings);
void check_system_ids(HostIndex hosts, const Evidence& evidence, Findings& findings);

// name_checks.cpp: one name for several routers.
void check_names(HostIndex hosts, Findings& findings);

} // namespace nsap
