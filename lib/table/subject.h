#pragma once

#include "dns/reverse.h"

#include <functional>

namespace nsap {

/// What the key column of a table holds.
struct Subject {
    std::string_view noun;
    std::function<Likeness(std::string_view word)> likeness;
    bool spaced_hex = false;       // a key may be several words
    std::string_view headers;      // in lower case, with '|' between them
    std::string_view weak_headers; // these count only where the cell looks like a key
};

/// The arguments must outlive the result.
Subject nsap_subject(const Syntax& syntax);
Subject reverse_name_subject(const ReverseTree& tree);
Subject ipv4_subject();
/// Anything at all, so the key is in the first column unless the user says otherwise.
Subject value_subject();

} // namespace nsap
