// Writes changes as commands for nsupdate and knsupdate, which send them as RFC 2136 messages.
#pragma once

#include "zone/generated_zone.h"

namespace nsap {

struct ScriptOptions {
    /// "HOST PORT", or empty to let nsupdate find the server.
    std::string server;
    Soa soa; // of the served zone
    bool is_signed = false;
};

/// `by_owner` comes from Changes::take_by_owner(). If the changes of one owner do not fit into a
/// message, this writes nothing and throws a Failure.
void write_script(const GeneratedZone& zone, std::span<const Change> by_owner,
                  const ScriptOptions& options, Writer& out);

} // namespace nsap
