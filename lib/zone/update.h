// Bringing a served zone into line with its sources, and touching nothing else in it.
#pragma once

#include "zone/old_zone.h"
#include "zone/script.h"

namespace nsap {

struct UpdateOptions {
    std::string server; // "HOST PORT", for the script
    bool dry_run = false;
    std::optional<RemovalLimit> max_removals;
};

/// The zone as it is served: a saved transfer, or its master file.
class ServedZone {
public:
    /// Reads as far as the SOA, which says what to make of the sources. Throws a Failure.
    ServedZone(LineReader lines, std::optional<Name> origin, Includes includes, Reporter& reporter);

    const Name& apex() const { return head_.apex; }
    /// Writes the script that makes its hosts those of `zone`, which must be settled. Records that
    /// `scope` would leave out of a source are left alone.
    void update(const GeneratedZone& zone, const HostValidator& scope, const UpdateOptions& options,
                Writer& out);

private:
    LineReader lines_;
    std::optional<Name> origin_;
    Includes includes_;
    ZoneHead head_;
};

} // namespace nsap
