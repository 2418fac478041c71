// Holding answers to the lookup the other way, and to the line that they were asked for.
#pragma once

#include "lookup/nsap_lookup.h"

namespace nsap {

/// A line's word that the name and the address belong together.
struct Claim {
    std::string name;
    HostKey key;
};

/// Keeps the answers that a lookup the other way agrees with.
Task<HostAnswers> verified(const NsapLookup& lookup, HostAnswers found);

/// Looks up the name, and keeps the verified answers that have the address.
Task<HostAnswers> verify_forward(const NsapLookup& lookup, Claim claim);
/// Looks up the address, and keeps the verified answers that have the name or one of its aliases.
Task<HostAnswers> verify_reverse(const NsapLookup& lookup, Claim claim);

} // namespace nsap
