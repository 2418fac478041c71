// When a connection drops, dig starts the transfer again, below what it has already printed. The
// zone may have changed meanwhile, so the text of an attempt is held back until its end is known.
#pragma once

#include "dns/name.h"
#include "formats/zonefile/entry.h"

#include <deque>

namespace nsap {

/// dig prints no SOA with fewer words, even in the form of RFC 3597. Most other records have fewer.
constexpr size_t fewest_soa_tokens = 6;

/// The owner of the entry, if the entry is an SOA record as dig prints one.
std::optional<Name> apex_of_printed_soa(const Entry& entry);

class TransferAttempt {
public:
    /// Whole entries, so that each piece can be read alone and then freed.
    struct Piece {
        uint64_t first_line;
        std::string text;
    };

    /// Takes `soa` and the entries after it, up to the closing SOA or whatever else ends the
    /// attempt. Returns the first entry that it did not take, or null at the end of the file.
    const Entry* hold(const Entry& soa, const Name& apex, EntryReader& entries);

    /// Whether the attempt ended in a dropped connection.
    bool was_abandoned() const { return was_abandoned_; }
    /// The held text, in order.
    std::optional<Piece> take_piece();

private:
    void add(const Entry& entry);

    std::deque<Piece> pieces_;
    bool was_abandoned_ = false;
};

} // namespace nsap
