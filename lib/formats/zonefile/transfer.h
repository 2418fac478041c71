// Zone transfers as dig and kdig print them. A transfer begins and ends with the zone's SOA
// (RFC 5936 section 2.2). One that was cut off looks like a smaller zone, so it must be noticed.
#pragma once

#include "dns/name.h"
#include "dns/type.h"
#include "formats/zonefile/entry.h"
#include "formats/zonefile/zone_handler.h"

#include <deque>
#include <map>

namespace nsap {

/// The lines that dig and kdig print around the records. To a name server they are comments.
enum class DigLine {
    none,
    banner,          // the command, or kdig's "AXFR for"
    reply_header,    // before each message, under +comments
    interruption,    // the connection dropped, and dig may start again
    no_server,       // dig gave up
    transfer_failed, // the server refused, or sent nonsense
    end_of_transfer,
    end_of_reply // after the reply to an ordinary question
};

/// `comment` begins with its semicolon.
DigLine classify_dig_line(std::string_view comment);

/// Follows the comments and records of one file, and tells the handler of each transfer that is
/// whole and of each that is not.
class TransferTracker {
public:
    explicit TransferTracker(ZoneHandler& handler) : handler_(handler) {}

    void add_comment(std::string_view comment, Place place);
    void add_record(Type type) { output_.records += type == Type::rrsig ? 0 : 1; }
    /// Comes before add_record(), and before the record inherits a TTL.
    void add_soa(const ZoneRecord& soa);
    /// The records of an attempt were dropped, so a later attempt must bring that zone.
    void add_abandoned_attempt(const Name& apex, Place place);
    /// Whether an SOA that came now could be the start of a transfer.
    bool may_begin_transfer() const;
    /// At the end of the file.
    void finish();

private:
    /// What tells that the records which follow may be a transfer.
    enum class Announcement {
        none,          // a zone file, or dig with +nocmd
        banner,        // it shows the questions
        reply_header,  // dig with +nocmd +comments, and no sign yet of an ordinary question
        ordinary_reply // likewise, with such a sign
    };

    /// What is known of the output of one command.
    struct CommandOutput {
        Announcement announcement = Announcement::none;
        Place place;                 // of the announcement
        size_t pending_zones = 0;    // the banner asks for them, and they have not ended yet
        bool has_one_soa = false;    // +onesoa leaves out the closing SOA
        bool is_incremental = false; // IXFR
        std::string reply_header;    // all messages of one transfer have the same
        size_t records = 0;          // not counting signatures
        std::optional<ZoneTransfer> open;
        std::map<std::string, Place> abandoned_zones; // by name in lower case
        std::optional<Place> no_server;
    };

    void add_banner(std::string_view banner, Place place);
    void add_reply_header(std::string_view header, Place place);
    void add_question(std::string_view comment);
    void add_interruption(Place place);
    void mark_as_ordinary_reply();
    bool must_close() const;
    void close();
    void report(Place place, std::string message);

    ZoneHandler& handler_;
    CommandOutput output_;
};

// When a connection drops, dig starts the transfer again, below what it has already printed. The
// zone may have changed meanwhile, so the text of an attempt is held back until its end is known.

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
