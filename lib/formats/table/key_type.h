#pragma once

#include "dns/reverse.h"
#include "formats/table/heading.h"

#include <functional>

namespace nsap {

/// What the key column of a table holds.
struct KeyType {
    std::string_view noun;
    std::function<AddressMatch(std::string_view word)> address_match;
    std::vector<Topic> headings;    // that may stand over it, the likeliest first
    const Syntax* syntax = nullptr; // set if the keys are NSAPs
};

/// The arguments must outlive the result.
KeyType nsap_key_type(const Syntax& syntax);
KeyType reverse_name_key_type(const ReverseTree& tree);
KeyType ipv4_key_type();
/// As ipv4_key_type(), with the short numbers of networks(5).
KeyType network_key_type();
/// Anything at all, so the key is in the first column unless the user says otherwise.
KeyType value_key_type();

} // namespace nsap
