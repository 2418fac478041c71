// A router's configuration in JSON means what it means as text. So its nodes are restated as
// settings, and the code in formats/config decides which groups count and which system ID is used.
#pragma once

#include "formats/structured/tree.h"
#include "hosts/validator.h"

namespace nsap::document {

/// Dismisses what is in a Junos group that does not count. Each area of an SR OS router that makes
/// its own system ID becomes the whole NET.
void interpret_configurations(DocumentTree& tree, std::string_view file, HostValidator& validator);

} // namespace nsap::document
