// --verify: an answer must agree with the opposite lookup, and with the line that asked for it.
#pragma once

#include "lookup/nsap_lookup.h"

namespace nsap {

/// A name and an address that a line of input says belong together.
struct ExpectedHost {
    std::string name;
    AddressQuery address;
};

/// Keeps the answers that a lookup the other way agrees with.
Task<HostAnswers> verified(const NsapLookup& lookup, HostAnswers found);

/// Whether the name is found, but the address is not among those that it has.
Task<bool> has_only_other_addresses(const NsapLookup& lookup, ExpectedHost expected);
/// Looks up the name, and keeps the verified answers that have the address.
Task<HostAnswers> verify_forward(const NsapLookup& lookup, ExpectedHost expected);
/// Looks up the address, and keeps the verified answers that have the name or one of its aliases.
Task<HostAnswers> verify_reverse(const NsapLookup& lookup, ExpectedHost expected);

} // namespace nsap
