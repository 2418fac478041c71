// Zone transfers as dig and kdig print them. A transfer begins and ends with the zone's SOA
// (RFC 5936 section 2.2). One that was cut off looks like a smaller zone, so it must be noticed.
#pragma once

#include "formats/zonefile/zone_handler.h"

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

} // namespace nsap
