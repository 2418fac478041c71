// The addresses that a document gives its hosts, whole or in halves.
#pragma once

#include "formats/structured/document_pairs.h"
#include "hosts/validator.h"

namespace nsap::document {

/// What is the same in all of a system's addresses in one area.
std::string_view without_selector(const ParsedAddress& parsed);
/// The digits of the system ID.
std::string_view system_of(const ParsedAddress& parsed);
/// Under a host's own key, an address needs no other.
bool is_net(const Fact& fact, const std::vector<Owner>& owners);

/// A ParsedAddress in less room, and where it came from.
struct Found {
    const Fact* fact;
    uint32_t owner; // its scope
    uint32_t order;
    std::string digits;
    bool lacks_selector, is_prefix;
    Source source;

    ParsedAddress parsed() const;
};

struct Addresses {
    std::vector<Found> found;  // each of a host's once, in the order of the file
    std::vector<bool> has_net; // by owner: it gives a whole one, even if that is damaged
};

/// Reports the values that make none.
Addresses find_addresses(const Outline& outline, const std::vector<Owner>& owners,
                         const Pairs& pairs, HostValidator& validator);

} // namespace nsap::document
