// Finding addresses in logs and router output.
#pragma once

#include "address/spelling.h"

namespace nsap {

struct Mention {
    enum class Kind {
        address,
        doubtful,  // ends in four digits: a NET without its selector, tcpdump's dotting, or an ESI
        system_id, // or a MAC address; the Address holds its six octets
    };
    Kind kind;
    std::string_view text;
    std::string_view suffix; // the end of `text` that makes a system ID a pseudonode or LSP ID
    Spelled spelled;
};

/// Consumes `text` up to the end of the next mention.
std::optional<Mention> next_mention(std::string_view& text);

} // namespace nsap
