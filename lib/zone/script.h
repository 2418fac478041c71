// Writes changes as commands for nsupdate and knsupdate, which send them as RFC 2136 messages.
#pragma once

#include "zone/generated_zone.h"

namespace nsap {

struct ScriptOptions {
    /// "HOST PORT", or empty to let nsupdate find the server.
    std::string server;
    /// The SOA that the zone must still have. Without one, the script requires instead that each
    /// set of records which it changes is still as it was.
    std::optional<Soa> required_soa;
};

/// `by_owner` comes from Changes::take_by_owner(). If the changes of one owner do not fit into a
/// message, this writes nothing and throws a Failure.
void write_script(const GeneratedZone& zone, std::span<const Change> by_owner,
                  const ScriptOptions& options, Writer& out);

} // namespace nsap
