// Brings a served zone into line with its sources, and touches nothing else in it.
#pragma once

#include "zone/generated_zone.h"
#include "zone/old_zone.h"
#include "zone/removals.h"

namespace nsap {

/// Writes changes as commands for nsupdate and knsupdate, which send them as RFC 2136 messages.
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

struct UpdateOptions {
    std::string server; // "HOST PORT", for the script
    bool dry_run = false;
    std::optional<RemovalLimit> max_removals;
};

/// The zone as it is served: a saved transfer, or its master file.
class ServedZone {
public:
    /// Reads as far as the SOA, whose owner says which records the sources become. Throws a Failure
    /// if there is none.
    ServedZone(LineReader lines, std::optional<Name> origin, Includes includes, Reporter& reporter);

    const Name& apex() const { return apex_; }
    /// Writes the script that gives it the hosts of `zone`, which must be finished. Hosts that the
    /// options leave out of the sources are neither added nor removed.
    void update(const GeneratedZone& zone, const UpdateOptions& options, Writer& out);

private:
    LineReader lines_;
    std::optional<Name> origin_;
    Includes includes_;
    Name apex_;
};

} // namespace nsap
