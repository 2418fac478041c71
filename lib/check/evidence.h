// All that the input says, indexed for the checks.
#pragma once

#include "check/coverage.h"
#include "hosts/host_list.h"

namespace nsap {

using Hosts = std::span<const HostRef>;

struct ConfiguredRouter {
    struct Instance {
        HostIndex nets; // at least one
        bool level_1_only;
    };
    std::vector<Instance> instances; // at least one
    std::vector<uint32_t> loopbacks;
};

struct Evidence {
    explicit Evidence(const ReverseTree& tree) : zones(tree) {}

    /// After the last file. Until then each index is in input order.
    void sort();

    /// Where the name's aliases lead, or the name itself.
    std::string_view canonical(std::string_view name) const;
    /// Whether the two names are one host's: one is short for the other, or an alias of it.
    bool same_host(const StoredHost& a, const StoredHost& b) const;

    HostList list;
    HostIndex hosts;           // sorted by address
    HostIndex pointers;        // likewise
    HostIndex reverse_aliases; // likewise: CNAMEs at reverse names
    HostIndex names;           // the hosts, grouped by name
    HostIndex zeroed;          // likewise: those with another selector, as they would be with 00
    HostIndex aliases;         // likewise
    Coverage zones;
    /// Each zone that has an SOA, as the orders of its first record and of the one after its last.
    std::vector<std::pair<uint32_t, uint32_t>> whole_zones;
    std::vector<ConfiguredRouter> routers;
};

/// Calls `visit` with each two or more hosts that share a key, in input order.
template <class Visit>
void for_each_shared_key(std::span<HostRef> index, Visit visit) {
    sort_ties(index, [&visit](std::span<HostRef> tied) {
        std::sort(tied.begin(), tied.end(), comes_earlier);
        visit(Hosts(tied));
    });
}

/// A router's "core1" or "core1.lon" is short for a zone's "core1.lon.example.net", and so is that
/// name itself.
bool is_short_for(std::string_view name, std::string_view full);

/// What a router takes for its NET has a system ID, whatever its AFI.
bool is_net(const StoredHost& host);
/// These two are for a NET.
uint64_t system_id_number(const StoredHost& net);
std::string_view packed_area(const StoredHost& net);

} // namespace nsap
