// Master files as BIND reads them: directives, inherited owners and TTLs. The data of a record is
// left as tokens, for record_data.h.
#pragma once

#include "dns/name.h"
#include "dns/type.h"
#include "formats/zonefile/entry.h"
#include "formats/zonefile/transfer.h"
#include "io/reporter.h"

#include <span>

namespace nsap {

struct ZoneRecord {
    const Name& owner;
    const Name* origin;
    Place place;
    const Token* owner_token = nullptr; // null if the owner is inherited
    const Token* type_token = nullptr;
    std::optional<uint32_t> ttl{};
    Type type{};
    std::span<const Token> data{};
    const Entry* generator = nullptr; // the $GENERATE that it comes from
    /// For an SOA: its owner is written in full, or the file has stated the origin by then.
    bool owner_is_stated = false;
};

class ZoneHandler {
public:
    virtual ~ZoneHandler() = default;
    /// `start` is as much of the file as LineReader::look_ahead() gives.
    virtual void begin(std::string_view /*file*/, std::string_view /*start*/) {}
    virtual Result<void> record(const ZoneRecord& record) = 0;
    virtual void error(Place place, const Problem& problem) = 0;
    /// The name in an $ORIGIN or $INCLUDE; `origin` is the one that it is relative to.
    virtual Result<void> new_origin(const Token& /*name*/, const Name* /*origin*/,
                                    Place /*place*/) {
        return ok;
    }
    /// Whether record() is also for the types that bear neither on hosts nor on a zone's shape.
    virtual bool wants_every_type() const { return true; }
    /// Whether a transfer that is cut off or incremental is an error.
    virtual bool needs_whole_zones() const { return true; }
    /// After each entry, blank lines included. False stops the reading.
    virtual bool entry_done(const Entry& /*entry*/) { return true; }
};

enum class Includes { follow, refuse, skip };

/// One for a whole run, since the limits are.
class MasterFileReader {
public:
    MasterFileReader(Includes includes, Reporter& reporter)
        : includes_(includes), reporter_(reporter) {}

    /// Without `origin`, the first origin is the file's first $ORIGIN, or else its SOA's owner.
    void read(LineReader& lines, std::optional<Name> origin, ZoneHandler& handler);

private:
    /// What an included file inherits, and does not hand back.
    struct Scope {
        std::optional<Name> origin;
        bool origin_is_stated = false;
        Name owner;
        std::optional<Problem> owner_problem; // reported only if a record that matters needs it
        bool owner_reported = false;
        std::vector<std::pair<Type, uint32_t>> set_ttls; // of the owner's records so far

        const Name* origin_or_null() const { return origin ? &*origin : nullptr; }
    };

    void read_file(LineReader& lines, Scope scope, size_t depth);
    void read_comment(const Entry& entry);
    void end_transfer();
    Result<void> read_directive(const Entry& entry, Scope& scope, size_t depth);
    Result<void> read_record(const Entry& entry, Scope& scope);
    void note_soa(ZoneRecord& record, Scope& scope);
    Result<void> settle_class(RecordClass written, const ZoneRecord& record);
    Result<void> set_owner(std::string_view text, Scope& scope);
    Result<void> read_fields(std::span<const Token> tokens, ZoneRecord& record);
    void settle_ttl(ZoneRecord& record, Scope& scope);
    Result<void> set_origin(const Token& token, Scope& scope, Place place);
    Result<void> include(const Entry& entry, const Scope& scope, size_t depth);
    Result<void> generate(const Entry& entry, const Scope& scope);

    Includes includes_;
    Reporter& reporter_;
    ZoneHandler* handler_ = nullptr;
    bool wants_every_type_ = true;
    Name next_owner_;
    std::optional<uint32_t> default_ttl_, last_ttl_;
    RecordClass class_ = RecordClass::unstated;
    Transfer transfer_;
    size_t included_ = 0;
    uint64_t generated_ = 0;
};

/// Whether the word is the [AGE:HOURS] that Windows gives a record which it may scavenge.
bool is_age(std::string_view word);

/// The name in the first $ORIGIN of the text, if it is absolute.
std::optional<Name> first_origin(std::string_view text);

} // namespace nsap
