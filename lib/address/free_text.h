// Finding addresses and system IDs in logs, captures and router output.
#pragma once

#include "address/spelling.h"

namespace nsap {

struct Mention {
    enum class Kind {
        address,
        doubtful, // ends in four digits: a NET without its selector, tcpdump's dotting, or an ESI
        unmarked, // eight or more octets, bare or with colons: any number or key
        // For these the Address holds six octets.
        system_id,     // or a MAC address
        link_state_id, // after a BGP-LS label
        hex_id,        // 0x and twelve digits, or a pointer
    };
    Kind kind;
    std::string_view text;
    std::string_view suffix; // the end of `text` that makes a system ID a pseudonode or LSP ID
    ParsedAddress parsed;

    bool is_id() const { return kind >= Kind::system_id; }
    /// Too little marks it as an address or an ID for it to be sent to a server.
    bool needs_confirming() const { return kind == Kind::unmarked || kind > Kind::system_id; }
};

/// Consumes `text` up to the end of the next mention. No mention spans two lines, and the search
/// is quickest when it is given many lines at once.
std::optional<Mention> next_mention(std::string_view& text);

/// The twelve digits of the system ID that the mention is or holds; empty if it may have none.
std::string_view system_id_in(const Mention& mention);

} // namespace nsap
