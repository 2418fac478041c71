// What a key says of the value under it, in any document. Single schemas are in schemas.cpp.
#pragma once

#include "formats/structured/document.h"
#include "formats/structured/tree.h"

namespace nsap::document {

/// How far a key that may stand over a NET can be trusted.
enum class NetEvidence : uint8_t {
    certain,     // net, nsap
    any_address, // "address", which may be of any family
    hint,        // it only mentions IS-IS or an NSAP
};

struct KeyMeaning {
    NodeRole container = NodeRole::none; // if the value is a mapping or a list
    NodeRole scalar = NodeRole::none;    // if it is a scalar, and for the scalars of a list
    NetEvidence evidence = NetEvidence::certain;
    NamePriority priority = NamePriority::none;
    bool is_isis = false;
    bool is_phrase = false;
};

KeyMeaning meaning_of_key(std::string_view key, const DocumentOptions& options);

} // namespace nsap::document
