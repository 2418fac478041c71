// Reading the zone that a generated one is to replace.
#pragma once

#include "zone/changes.h"

namespace nsap {

struct ZoneHead {
    Name apex;
    Soa soa;
};

/// The first SOA record. The problem is the first error before it, if there was one.
Result<ZoneHead> find_soa(LineReader& lines, const std::optional<Name>& origin, Reporter& reporter);

/// Lists every way in which the master file differs from the zone, apart from the serial.
/// `authority` is the zone's, with the serial that a change would bring.
void compare_file(LineReader& lines, const GeneratedZone& zone,
                  const std::optional<Authority>& authority, Changes& changes);

} // namespace nsap
