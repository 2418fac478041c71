// Finding addresses and system IDs in logs, captures and router output.
#pragma once

#include "address/spelling.h"

namespace nsap {

/// A piece of free text that is, or may be, an address or a system ID.
struct Mention {
    enum class Kind {
        /// Its spelling or its label shows that it is an address.
        address,
        /// Dotted, and ends in four digits: a NET without its selector, or an EVPN ESI.
        doubtful,
        /// Eight or more octets, bare or with colons. It may be any number or key.
        unmarked,
        /// Eight or more octets with spaces between them, as in any hex dump.
        spaced_octets,

        // For the kinds below, `parsed.address` holds six octets.

        /// Three groups of four digits. It may also be a MAC address.
        system_id,
        /// A system ID after a BGP-LS label.
        link_state_id,
        /// Twelve digits after 0x or in quotes, or six dotted octets.
        possible_id,
    };
    Kind kind;
    std::string_view text;
    /// The end of `text` that makes a system ID a pseudonode or LSP ID.
    std::string_view suffix;
    ParsedAddress parsed;

    bool is_id() const { return kind >= Kind::system_id; }
    /// Whether only a file of hosts may confirm it. Such text is never sent to a server.
    bool needs_confirming() const {
        return kind != Kind::address && kind != Kind::doubtful && kind != Kind::system_id;
    }
    /// Whether it counts only if a known address has exactly these octets, selector included.
    bool needs_exact_match() const { return kind == Kind::spaced_octets; }
};

/// Consumes `text` up to the end of the next mention. No mention spans two lines, and the search
/// is fastest when it is given many lines at once.
std::optional<Mention> next_mention(std::string_view& text);

/// The twelve digits of the system ID that the mention is or holds. Empty if it may have none.
std::string_view system_id_in(const Mention& mention);

} // namespace nsap
