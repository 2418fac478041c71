// What the reader of master files finds, and the interface that it reports through.
#pragma once

#include "dns/name.h"
#include "dns/type.h"
#include "formats/zonefile/entry.h"
#include "hosts/claims.h"

#include <span>

namespace nsap {

/// One record. Its data is left as tokens, which record_data.h decodes.
struct ZoneRecord {
    const Name& owner;
    const Name* origin;
    Place place;
    const Token* owner_token = nullptr; // null if the owner is inherited
    const Token* type_token = nullptr;
    std::optional<uint32_t> ttl{};
    Type type{};
    std::span<const Token> data{};
    const ZoneEntry* generator = nullptr; // the $GENERATE that it comes from
    /// For an SOA: its owner is written in full, or the file has stated the origin by then.
    bool owner_is_stated = false;
};

/// A whole zone transfer, as dig or kdig printed it.
struct ZoneTransfer {
    Place place; // of its first SOA
    Name apex;
    bool has_ttls = true; // false after dig's +nottlid
};

class ZoneHandler {
public:
    virtual ~ZoneHandler() = default;

    /// Whether record() is also for the types that affect neither hosts nor a zone's shape.
    virtual bool wants_every_type() const { return true; }
    /// If so, a transfer that is cut off or incremental is an error, and the handler sees nothing
    /// of an attempt that dig abandoned.
    virtual bool needs_whole_zones() const { return true; }
    /// Where to claim the lines that were understood. Those of an included file are never claimed.
    virtual Claims* claims() { return nullptr; }

    /// `start` is as much of the file as LineReader::look_ahead() gives.
    virtual void begin(std::string_view /*file*/, std::string_view /*start*/) {}
    virtual Result<void> record(const ZoneRecord& record) = 0;
    /// The name in an $ORIGIN or $INCLUDE, and the origin that it is relative to.
    virtual Result<void> new_origin(const Token& /*name*/, const Name* /*origin*/,
                                    Place /*place*/) {
        return ok;
    }
    /// Follows the records of a transfer that proved to be whole.
    virtual void whole_transfer(const ZoneTransfer& /*transfer*/) {}
    /// Follows each entry, blank lines included. Returning false stops the reading.
    virtual bool entry_done(const ZoneEntry& /*entry*/) { return true; }

    virtual void error(Place place, const Problem& problem) = 0;
    virtual void warning(Place /*place*/, std::string_view /*message*/) {}
};

} // namespace nsap
