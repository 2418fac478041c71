#pragma once

#include "zone/sources.h"

namespace nsap {

/// Writes the master file in RFC 1706 form, or after an error nothing.
void upgrade_zone(const std::string& operand, const SourceOptions& options, bool generic,
                  Writer& out, Reporter& reporter);

} // namespace nsap
