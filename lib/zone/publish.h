// Writes a generated zone, or replaces an earlier one. nsapzone(1) describes the stored format.
#pragma once

#include "zone/removals.h"

namespace nsap {

struct PublishOptions {
    std::string path; // empty for standard output
    bool force = false;
    bool show_changes = false;
    bool dry_run = false;
    std::optional<RemovalLimit> max_removals;
};

/// The zone must be finished.
void publish(const GeneratedZone& zone, const PublishOptions& options, Writer& out);

/// The serial for changed records: `wanted` if that is greater than `old` (RFC 1982), else old + 1.
constexpr uint32_t next_serial(uint32_t old, uint32_t wanted) {
    return static_cast<int32_t>(wanted - old) > 0 ? wanted : old + 1;
}

} // namespace nsap
