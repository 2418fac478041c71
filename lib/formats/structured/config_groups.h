#pragma once

#include "formats/structured/tree.h"
#include "hosts/validator.h"

namespace nsap::document {

/// A group of a configuration counts at and below each place where it is applied, but not where it
/// is excepted. This dismisses the values that do not count.
void apply_config_groups(DocumentTree& tree, std::string_view file, HostValidator& validator);

} // namespace nsap::document
