// The key of a row is the value that a tool converts or looks up: an NSAP, a reverse name or an
// IPv4 address. The table reader works the same way for each type of key.
#pragma once

#include "address/shape.h"
#include "dns/reverse.h"
#include "formats/table/heading.h"

#include <functional>

namespace nsap {

/// What the key column of a table holds.
struct KeyType {
    std::string_view noun;
    std::function<AddressMatch(std::string_view word)> address_match;
    std::vector<Topic> headings;           // those that may name it, the most likely first
    const AddressSyntax* syntax = nullptr; // set if the keys are NSAPs
    bool takes_system_ids = false;         // a system ID alone may take the place of an NSAP

    bool is_named_by(Topic topic) const { return std::ranges::count(headings, topic) > 0; }
};

/// The arguments must outlive the result.
KeyType nsap_key_type(const AddressSyntax& syntax);
/// As nsap_key_type(), but a table with no NSAPs may hold system IDs.
KeyType nsap_or_system_id_key_type(const AddressSyntax& syntax);
KeyType reverse_name_key_type(const ReverseTree& tree);
KeyType ipv4_key_type();
/// As ipv4_key_type(), with the short numbers of networks(5).
KeyType network_key_type();
/// Anything at all, so the key is in the first column unless the user says otherwise.
KeyType value_key_type();

} // namespace nsap
