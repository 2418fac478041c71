#include "formats/zonefile/transfer.h"

namespace nsap {
namespace {

constexpr auto dig_line_starts = std::to_array<std::pair<std::string_view, DigLine>>({
    {"; <<>> DiG", DigLine::banner},
    {";; AXFR for ", DigLine::banner},
    {";; IXFR for ", DigLine::banner},
    {";; ->>HEADER<<-", DigLine::reply_header},
    {";; communications error", DigLine::interruption},
    {";; no servers could be reached", DigLine::no_server},
    {";; connection timed out; no servers", DigLine::no_server},
    {"; Transfer failed.", DigLine::transfer_failed},
    {";; XFR size:", DigLine::end_of_transfer},
    {";; MSG SIZE ", DigLine::end_of_reply},
});

/// dig writes no directive, and gives every record its owner in full.
bool has_full_owner(const ZoneEntry& entry) {
    return !entry.indented && !entry.tokens.empty() && ends_with_root(entry.tokens[0].text);
}

} // namespace

DigLine classify_dig_line(std::string_view comment) {
    for (const auto& [start, kind] : dig_line_starts)
        if (comment.starts_with(start))
            return kind;
    return DigLine::none;
}

void TransferTracker::add_comment(std::string_view comment, Place place) {
    switch (classify_dig_line(comment)) {
    case DigLine::none: add_question(comment); break;
    case DigLine::banner: add_banner(comment, place); break;
    case DigLine::reply_header: add_reply_header(comment, place); break;
    case DigLine::interruption: add_interruption(place); break;
    case DigLine::no_server: output_.no_server = place; break;
    case DigLine::end_of_reply: mark_as_ordinary_reply(); break;
    case DigLine::end_of_transfer:
        // Without a banner, nothing else shows that dig was told to leave out the closing SOA.
        if (output_.open && (output_.has_one_soa || output_.announcement != Announcement::banner))
            close();
        break;
    case DigLine::transfer_failed:
        output_ = {};
        handler_.error(place, {"dig says here that the transfer failed, so records may be missing; "
                               "check that the server has the zone and allows the transfer"});
        break;
    }
}

void TransferTracker::add_banner(std::string_view banner, Place place) {
    // dig prints its first failures before its banner, so they belong to this command.
    output_.no_server.reset();
    finish();
    output_.announcement = Announcement::banner;
    output_.place = place;
    for (auto word = take_word(banner); !word.empty(); word = take_word(banner)) {
        word.remove_prefix(word.starts_with("-t") ? 2 : 0);
        if (is_one_of(word, "AXFR TYPE252"))
            ++output_.pending_zones;
        else if (equal_fold(word, "IXFR") || starts_with_fold(word, "IXFR="))
            output_.is_incremental = true;
        else if (word.size() > 2 && starts_with_fold("+onesoa", word)) // dig allows a short form
            output_.has_one_soa = true;
    }
}

void TransferTracker::add_reply_header(std::string_view header, Place place) {
    if (output_.announcement == Announcement::banner || header == output_.reply_header)
        return;
    output_.no_server.reset();
    const bool is_retry = !output_.abandoned_zones.empty() && !output_.open;
    if (!is_retry)
        finish();
    output_.announcement = Announcement::reply_header;
    output_.place = place;
    output_.reply_header = header;
    output_.records = 0;
}

/// The question is a comment that ends in a class and a type.
void TransferTracker::add_question(std::string_view comment) {
    if (output_.announcement != Announcement::reply_header || output_.records > 0)
        return;
    for (auto word = take_word(comment); !word.empty(); word = take_word(comment)) {
        const auto type = trim(comment);
        if (word != "IN" || type == "AXFR")
            continue;
        output_.is_incremental = type == "IXFR";
        mark_as_ordinary_reply();
    }
}

void TransferTracker::mark_as_ordinary_reply() {
    if (output_.announcement == Announcement::reply_header) {
        output_.announcement = Announcement::ordinary_reply;
        output_.open.reset();
    }
}

/// An attempt is still open here only if its text was edited, so that it was not held back.
void TransferTracker::add_interruption(Place place) {
    if (!must_close())
        return;
    report(place, concat("the transfer of ", quote(output_.open->apex.shown()),
                         " was interrupted here; fetch it again"));
    output_.open.reset();
}

bool TransferTracker::may_begin_transfer() const {
    switch (output_.announcement) {
    case Announcement::none: return true;
    case Announcement::banner: return output_.pending_zones > 0 && !output_.open;
    case Announcement::reply_header: return output_.records == 0;
    case Announcement::ordinary_reply: break;
    }
    return false;
}

void TransferTracker::add_soa(const ZoneRecord& soa) {
    if (output_.open && output_.open->apex == soa.owner)
        close();
    else if (may_begin_transfer())
        output_.open = {soa.place, soa.owner, soa.ttl.has_value()};
}

void TransferTracker::add_abandoned_attempt(const Name& apex, Place place) {
    output_.open.reset();
    output_.abandoned_zones[lower_case(apex.shown())] = place;
}

/// A zone file has only one SOA, and so has the reply to a question for the SOA.
bool TransferTracker::must_close() const {
    const bool is_announced =
        output_.announcement == Announcement::banner ||
        (output_.announcement == Announcement::reply_header && output_.records > 1);
    return output_.open && is_announced;
}

void TransferTracker::close() {
    output_.abandoned_zones.erase(lower_case(output_.open->apex.shown()));
    if (output_.pending_zones > 0)
        --output_.pending_zones;
    if (!output_.is_incremental)
        handler_.whole_transfer(*output_.open);
    output_.open.reset();
}

void TransferTracker::finish() {
    if (output_.open && output_.has_one_soa)
        close();
    if (output_.is_incremental) {
        report(output_.place, "this is an incremental transfer (IXFR), which lists changes and not "
                              "the zone; ask for AXFR");
    } else if (!output_.abandoned_zones.empty()) {
        const auto& [zone, place] = *output_.abandoned_zones.begin();
        report(place,
               concat("the transfer of ", quote(zone),
                      " is cut off: the connection dropped here, and no later attempt is whole; "
                      "fetch it again"));
    } else if (output_.pending_zones > 0 && output_.records == 0) {
        report(output_.place, "the transfer failed: no record follows this line; fetch it again");
    } else if (must_close()) {
        report(output_.place,
               concat("the transfer of ", quote(output_.open->apex.shown()),
                      " is cut off, because its SOA does not come again at the end; fetch it "
                      "again, or delete this line if the zone is whole"));
    } else if (output_.no_server && (output_.pending_zones > 0 || output_.records == 0)) {
        report(*output_.no_server,
               "dig says here that it reached no server, so the query or transfer failed; "
               "run it again");
    }
    output_ = {};
}

void TransferTracker::report(Place place, std::string message) {
    if (handler_.needs_whole_zones())
        handler_.error(place, {std::move(message)});
}

std::optional<Type> type_of_printed_record(const ZoneEntry& entry) {
    constexpr size_t last_position = 3; // after the owner, the TTL and the class
    if (has_full_owner(entry))
        for (size_t at = 1; at < entry.tokens.size() && at <= last_position; ++at)
            if (const auto type = parse_type(entry.tokens[at].text))
                return type;
    return {};
}

std::optional<Name> apex_of_printed_soa(const ZoneEntry& entry) {
    if (entry.tokens.size() < fewest_soa_tokens || type_of_printed_record(entry) != Type::soa)
        return {};
    const auto owner = Name::absolute(entry.tokens[0].text);
    return owner ? std::optional(*owner) : std::nullopt;
}

bool TransferAttempt::belongs(const ZoneEntry& entry) {
    if (soa_count_ == 2)
        return false;
    if (!entry.tokens.empty())
        return has_full_owner(entry);
    const DigLine kind = classify_dig_line(entry.comment());
    was_abandoned_ = kind == DigLine::interruption;
    return kind == DigLine::none || kind == DigLine::reply_header;
}

bool TransferAttempt::take(const ZoneEntry& entry) {
    if (!belongs(entry))
        return false;
    if (apex_of_printed_soa(entry) == apex_)
        ++soa_count_;
    constexpr size_t piece_size = size_t{256} << 10;
    if (pieces_.empty() || pieces_.back().text.size() + entry.raw.size() > piece_size) {
        pieces_.push_back({entry.place.line, {}});
        pieces_.back().text.reserve(piece_size);
    }
    pieces_.back().text += entry.raw;
    return true;
}

std::optional<TransferAttempt::Piece> TransferAttempt::take_piece() {
    if (pieces_.empty())
        return {};
    Piece piece = std::move(pieces_.front());
    pieces_.pop_front();
    return piece;
}

} // namespace nsap
