// The one place that decides whether a list of changes may remove its hosts from a zone.
#pragma once

#include "zone/generated_zone.h"

namespace nsap {

struct RemovalLimit {
    uint32_t most;
    bool percent;

    bool allows_everything() const { return percent && most == 100; }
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

/// The second of those two checks.
void check_removal_count(size_t removed, size_t old_hosts, const RemovalPolicy& policy,
                         Reporter& reporter);

/// "'r1.test' (49.0001.0000.0000.0001.00), 'r2.test' (...) and 7 more hosts".
std::string describe_hosts(size_t count, const std::function<HostRecord(size_t)>& host_at);

} // namespace nsap
