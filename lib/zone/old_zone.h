// Reads the zone that a generated one is to replace.
#pragma once

#include "zone/generated_zone.h"

namespace nsap {

struct ZoneHead {
    Name apex;
    Soa soa;
};

/// Finds the first SOA record. If there is none, the problem is the first error in the file.
Result<ZoneHead> find_soa(LineReader& lines, const std::optional<Name>& origin, Reporter& reporter);

/// Lists every way in which the master file differs from the zone, apart from the serial.
/// `authority` is the zone's, with the serial that a change would bring.
void compare_file(LineReader& lines, const GeneratedZone& zone,
                  const std::optional<Authority>& authority, Changes& changes);

} // namespace nsap
