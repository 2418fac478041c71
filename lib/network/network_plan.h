// The records of RFC 1101 section 4, from a table of networks and their names.
#pragma once

#include "dns/host_name.h"
#include "io/reporter.h"
#include "network/network.h"

namespace nsap {

class NetworkPlan {
public:
    explicit NetworkPlan(Reporter& reporter) : reporter_(reporter) {}

    /// `network` is NUMBER[/LENGTH], and the number may lack its final zeros as in networks(5).
    /// `mask` is a mask, a length or nothing. A class A, B or C network needs neither.
    Result<void> add(std::string_view network, std::string_view mask, Name name, Place place);
    /// After any error nothing is written, since a missing row could change the masks.
    void write(const std::optional<Name>& organisation, std::optional<uint32_t> ttl, Writer& out);

private:
    struct Entry {
        Network network;
        Name name;
        Place place;
        bool repeat = false;
        const Entry* first_subnet = nullptr;
    };

    void link(Entry& entry, std::vector<Entry*>& enclosing);

    Reporter& reporter_;
    std::vector<Entry> entries_;
};

} // namespace nsap
