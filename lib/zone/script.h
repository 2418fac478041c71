// Changes as commands for nsupdate and knsupdate, which send them as RFC 2136 messages.
#pragma once

#include "zone/changes.h"

namespace nsap {

/// `by_owner` is from Changes::take_by_owner(), and `soa` is that of the zone that they are for.
/// `server` is "HOST PORT", or empty to leave it to nsupdate.
/// Throws a Failure, having written nothing, if one owner's changes fit no message.
void write_script(const GeneratedZone& zone, const Soa& soa, std::span<const Change> by_owner,
                  std::string_view server, Writer& out);

} // namespace nsap
