// What a configuration says of a router besides its hosts, for the IS-IS checks.
#pragma once

#include "address/address.h"
#include "io/place.h"

#include <vector>

namespace nsap {

struct RouterFacts {
    struct Net {
        Address address;
        Place place;
    };
    struct Instance {
        std::vector<Net> nets; // at least one
        bool level_1_only = false;
    };

    std::string name; // as its hosts have it
    Place place{};    // of the statement that names it
    /// Empty for a router that has a host name and runs IS-IS, but has no NET.
    std::vector<Instance> instances;
    std::vector<uint32_t> loopbacks; // IPv4
};

} // namespace nsap
