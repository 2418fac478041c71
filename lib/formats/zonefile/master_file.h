// Reads master files as BIND does: their directives, and the owners and TTLs that records inherit.
#pragma once

#include "formats/zonefile/transfer.h"
#include "formats/zonefile/zone_handler.h"
#include "io/reporter.h"

namespace nsap {

enum class Includes { follow, refuse, skip };

/// One reader serves a whole run, because the limits on $INCLUDE and $GENERATE are for a run.
class MasterFileReader {
public:
    MasterFileReader(Includes includes, Reporter& reporter) : run_{includes, reporter} {}

    /// Without `origin`, the first origin is the file's first $ORIGIN, or else its SOA's owner.
    void read(LineReader& lines, std::optional<Name> origin, ZoneHandler& handler);

    size_t includes_met() const { return run_.included_files; }

private:
    friend class ZoneParser;

    struct RunState {
        Includes includes;
        Reporter& reporter;
        size_t included_files = 0;
        uint64_t generated_records = 0;
    };

    RunState run_;
};

/// Whether the word is the [AGE:HOURS] that Windows gives a record which it may delete when old.
bool is_age(std::string_view word);

/// The name in the first $ORIGIN of the text, if it is absolute.
std::optional<Name> first_origin(std::string_view text);

} // namespace nsap
