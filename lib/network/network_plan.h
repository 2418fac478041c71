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
    /// Writes the records. After any error it writes none, since a missing row could change a mask.
    void write(const std::optional<Name>& organisation, std::optional<uint32_t> ttl, Writer& out);

private:
    struct PlannedNetwork {
        Ipv4Network network;
        Name name;
        Place place;
        bool is_duplicate = false;
        /// Its length gives the mask of this network.
        const PlannedNetwork* first_subnet = nullptr;

        std::string text_with_place() const;
    };

    void place_in_tree(PlannedNetwork& entry, std::vector<PlannedNetwork*>& enclosing);
    void add_subnet(PlannedNetwork& parent, const PlannedNetwork& subnet, size_t depth);

    Reporter& reporter_;
    std::vector<PlannedNetwork> entries_;
};

} // namespace nsap
