#include "formats/zonefile/transfer_attempt.h"

#include "formats/zonefile/transfer.h"

namespace nsap {
namespace {

/// dig writes no directive, and gives every record its owner in full.
bool has_full_owner(const ZoneEntry& entry) {
    return !entry.indented && !entry.tokens.empty() && ends_with_root(entry.tokens[0].text);
}

} // namespace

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
