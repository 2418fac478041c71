// What is remembered about the hosts of a file or of a run, for decisions that wait until its end.
#pragma once

#include "hosts/host.h"

#include <set>
#include <string>
#include <vector>

namespace nsap {

/// It includes the hosts that were left out on request.
class HostLog {
public:
    /// Hosts are added only while this is set, since a large table seldom needs them.
    bool keeps_addresses = false;
    /// The patterns of --exclude that have matched a name.
    std::set<std::string> matched_patterns;

    void add(const Host& host);
    /// Adds the addresses and the patterns of another log.
    void include(const HostLog& other);

    bool empty() const { return hashes_.empty(); }
    /// Whether a host has the address, with any selector.
    bool has(const Address& address);
    /// Lists of ports, serial numbers and checksums are hex with a name beside it too. This says
    /// that most addresses begin or end as real NSAPs do.
    bool has_plausible_addresses() const { return 2 * plausible_hosts_ > hashes_.size(); }
    bool has_several_names() const { return has_several_names_; }

private:
    std::vector<size_t> hashes_;
    bool is_sorted_ = false;
    size_t plausible_hosts_ = 0;
    std::string first_name_;
    bool has_several_names_ = false;
};

} // namespace nsap
