#pragma once

#include "formats/structured/collector.h"

namespace nsap::document {

/// Passes the hosts to the validator in the order of the file, and reports what makes no host.
void add_hosts(const DocumentTree& tree, const DocumentFile& file, CollectedAddresses collected,
               NetClaims& claims, HostValidator& validator);

} // namespace nsap::document
