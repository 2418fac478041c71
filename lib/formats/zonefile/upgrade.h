#pragma once

#include "dns/name.h"
#include "io/line_reader.h"
#include "io/reporter.h"

namespace nsap {

/// Writes the master file in RFC 1706 form. After an error it writes nothing.
void upgrade_zone(LineReader& lines, std::optional<Name> origin, bool generic, Writer& out,
                  Reporter& reporter);

} // namespace nsap
