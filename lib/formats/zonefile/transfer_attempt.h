// When a connection drops, dig starts the transfer again, below what it has already printed. The
// zone may have changed meanwhile, so the text of an attempt is held back until its end is known.
#pragma once

#include "dns/name.h"
#include "dns/type.h"
#include "formats/zonefile/entry.h"

#include <deque>

namespace nsap {

/// dig prints no SOA with fewer words, even in the form of RFC 3597. Most other records have fewer.
constexpr size_t fewest_soa_tokens = 6;

/// The type of the entry, if it is a record as dig prints one: its owner is written in full.
std::optional<Type> type_of_printed_record(const ZoneEntry& entry);
/// The owner of the entry, if it is such a record of type SOA.
std::optional<Name> apex_of_printed_soa(const ZoneEntry& entry);

class TransferAttempt {
public:
    /// Whole entries, so that each piece can be read alone and then freed.
    struct Piece {
        uint64_t first_line;
        std::string text;
    };

    explicit TransferAttempt(Name apex) : apex_(std::move(apex)) {}

    /// Holds the entry, unless it comes after the end of the attempt. The first is the SOA.
    bool take(const ZoneEntry& entry);

    /// Whether the attempt ended in a dropped connection.
    bool was_abandoned() const { return was_abandoned_; }
    /// The held text, in order.
    std::optional<Piece> take_piece();

private:
    bool belongs(const ZoneEntry& entry);

    Name apex_;
    size_t soa_count_ = 0;
    std::deque<Piece> pieces_;
    bool was_abandoned_ = false;
};

} // namespace nsap
