// What a run remembers about the hosts that it has met, for warnings that wait until the end.
#pragma once

#include "address/address.h"

#include <set>
#include <string>
#include <vector>

namespace nsap {

/// It includes the hosts that were left out on request.
class HostLog {
public:
    /// Addresses are kept only while this is set, since a large table seldom needs them.
    bool keeps_addresses = false;
    /// The patterns of --exclude that have matched a name.
    std::set<std::string> matched_patterns;

    void add(const Address& address);
    /// Whether a host has the address, with any selector.
    bool has(const Address& address);

private:
    std::vector<size_t> hashes_;
    bool is_sorted_ = false;
};

} // namespace nsap
