// Reads master files as BIND does: their directives, and the owners and TTLs that records inherit.
#pragma once

#include "formats/zonefile/transfer.h"
#include "formats/zonefile/zone_handler.h"
#include "io/reporter.h"
#include "io/sample.h"

#include <cstdint>
#include <optional>
#include <string_view>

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

// The journal in which BIND keeps the changes that a zone's file does not have yet.

/// The last serial in PATH.jnl, if that is a journal and is ahead of `serial`.
std::optional<uint32_t> journal_ahead_of(std::string_view path, uint32_t serial);

/// Whether the text begins with dig's banner, or consists of dig's report of a failure.
bool is_dig_output(const Sample& sample);

/// How many lines of the sample look like lines of a master file. After dig's banner, the score is
/// higher than any other format can have.
size_t zone_detection_score(const Sample& sample);

} // namespace nsap
