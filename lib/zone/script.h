// Changes as commands for nsupdate and knsupdate, which send them as RFC 2136 messages.
#pragma once

#include "zone/changes.h"

namespace nsap {

struct ScriptOptions {
    std::string_view server;     // "HOST" or "HOST PORT"; empty to leave it to nsupdate
    std::optional<uint32_t> ttl; // of every record that is added
};

/// `by_owner` is from Changes::take_by_owner(), and `soa` is that of the zone that they are for.
/// Throws a Failure, having written nothing, if one owner's changes fit no message.
void write_script(const GeneratedZone& zone, const Soa& soa, std::span<const Change> by_owner,
                  const ScriptOptions& options, Writer& out);

} // namespace nsap
