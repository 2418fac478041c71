// The one place that decides whether a list of changes may remove its hosts from a zone.
#pragma once

#include "zone/generated_zone.h"

namespace nsap {

struct RemovalLimit {
    uint32_t most;
    bool percent;
};

/// Reads N or N%.
Result<RemovalLimit> parse_removal_limit(std::string_view text);

struct RemovalPolicy {
    std::optional<RemovalLimit> limit;
    /// What to do, when there is no limit, about removing a large part of the zone.
    Severity large_removal = Severity::warning;
    /// The zone's file, for messages.
    Place place{};
};

/// Reports an error if a gap in the sources may explain why a removed host is missing, or if too
/// many hosts are removed. Returns whether the run is still free of errors.
bool approve_removals(const Changes& changes, const GeneratedZone& zone,
                      const RemovalPolicy& policy);

} // namespace nsap
