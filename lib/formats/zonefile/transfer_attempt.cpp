#include "formats/zonefile/transfer_attempt.h"

#include "formats/zonefile/transfer.h"

namespace nsap {
namespace {

/// dig writes no directive, and gives every record its owner in full.
bool has_full_owner(const Entry& entry) {
    return !entry.indented && !entry.tokens.empty() && ends_with_root(entry.tokens[0].text);
}

} // namespace

std::optional<Name> apex_of_printed_soa(const Entry& entry) {
    if (entry.tokens.size() < fewest_soa_tokens || !has_full_owner(entry))
        return {};
    for (const Token& token : entry.tokens.subspan(1, 3)) { // the TTL, the class and the type
        const auto type = parse_type(token.text);
        if (!type)
            continue;
        if (*type != Type::soa)
            return {};
        const auto owner = Name::absolute(entry.tokens[0].text);
        return owner ? std::optional(*owner) : std::nullopt;
    }
    return {};
}

const Entry* TransferAttempt::hold(const Entry& soa, const Name& apex, EntryReader& entries) {
    add(soa);
    while (const Entry* entry = entries.next()) {
        if (entry->tokens.empty()) {
            const DigLine kind = classify_dig_line(entry->comment());
            was_abandoned_ = kind == DigLine::interruption;
            if (kind != DigLine::none && kind != DigLine::reply_header)
                return entry;
        } else if (!has_full_owner(*entry)) {
            return entry;
        }
        add(*entry);
        if (apex_of_printed_soa(*entry) == apex)
            return entries.next();
    }
    return nullptr;
}

void TransferAttempt::add(const Entry& entry) {
    constexpr size_t piece_size = size_t{256} << 10;
    if (pieces_.empty() || pieces_.back().text.size() + entry.raw.size() > piece_size) {
        pieces_.push_back({entry.place.line, {}});
        pieces_.back().text.reserve(piece_size);
    }
    pieces_.back().text += entry.raw;
}

std::optional<TransferAttempt::Piece> TransferAttempt::take_piece() {
    if (pieces_.empty())
        return {};
    Piece piece = std::move(pieces_.front());
    pieces_.pop_front();
    return piece;
}

} // namespace nsap
