#pragma once

#include "dns/reverse.h"
#include "formats/table/heading.h"

#include <functional>

namespace nsap {

/// What the key column of a table holds.
struct Subject {
    std::string_view noun;
    std::function<Likeness(std::string_view word)> likeness;
    std::vector<Topic> headings;    // that may stand over it, the likeliest first
    const Syntax* syntax = nullptr; // set if the keys are NSAPs
};

/// The arguments must outlive the result.
Subject nsap_subject(const Syntax& syntax);
Subject reverse_name_subject(const ReverseTree& tree);
Subject ipv4_subject();
/// As ipv4_subject(), with the short numbers of networks(5).
Subject network_subject();
/// Anything at all, so the key is in the first column unless the user says otherwise.
Subject value_subject();

} // namespace nsap
