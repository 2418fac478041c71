// Mappings from one kind of value to another (RFC 1101 sections 5 and 6).
#pragma once

#include "resolve/records.h"

namespace nsap {

struct YellowPages {
    Name from, to;
    std::vector<Name> origins;

    /// IP addresses are in their natural order, both in `value` and in the answers.
    Task<Answers<std::string>> look_up(Resolver& resolver, std::string value) const;
};

} // namespace nsap
