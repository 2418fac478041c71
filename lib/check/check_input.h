// Everything that the input says, indexed for the checks.
#pragma once

#include "formats/zonefile/zone_hosts.h"
#include "hosts/host_list.h"
#include "hosts/system_id_scope.h"

#include <set>
#include <unordered_map>
#include <unordered_set>

namespace nsap {

/// Which of the zones given is authoritative for a name or an address.
/// Hashes and compares names without regard to letter case.
struct NameFolding {
    size_t operator()(std::string_view name) const { return hash_fold(name); }
    bool operator()(std::string_view a, std::string_view b) const { return equal_fold(a, b); }
};
template <class Value>
using NameMap = std::unordered_map<std::string_view, Value, NameFolding, NameFolding>;
using NameSet = std::unordered_set<std::string_view, NameFolding, NameFolding>;

class ZoneMap {
public:
    explicit ZoneMap(const ReverseTree& tree) : tree_(tree) {}

    void add(const Zone& zone, std::string_view file);
    bool has_reverse_zones() const { return !reverse_.empty(); }

    /// A description of the zone, for messages. It is empty below a delegation or another cut,
    /// where the zone has no answer. Outside every zone, nothing is returned.
    std::optional<std::string_view> zone_of(const Address& address) const;
    std::optional<std::string_view> zone_of(std::string_view name) const;

    bool is_reverse(std::string_view name) const { return tree_.dialect_of(name) != nullptr; }
    /// The address or prefix, if the name is a reverse name.
    std::optional<Address> address_of(std::string_view name) const;

private:
    void add_subtree(const Name& name, bool reverse, std::string_view description);

    const ReverseTree& tree_;
    Spool texts_;
    /// Descriptions by apex or cut. The key is a name, or in reverse_ the digits of a prefix.
    NameMap<std::string_view> forward_, reverse_;
    std::set<size_t, std::greater<>> reverse_lengths_;
};

using HostSpan = std::span<const HostRef>;

struct ConfiguredRouter {
    struct Instance {
        HostIndex nets; // at least one
        bool level_1_only;
    };

    std::string name;
    Place place;
    /// Every NET in its configuration, even one that --within or --outside leaves out.
    std::vector<Address> addresses;
    /// The IS-IS instances, with those of their NETs that became hosts.
    std::vector<Instance> instances;
    std::vector<uint32_t> loopbacks; // sorted
};

struct CheckInput {
    explicit CheckInput(const ReverseTree& tree) : zones(tree) {}

    /// Call this after the last file. Until then, each index is in input order.
    void sort();

    /// The name that the CNAMEs of `name` lead to, or `name` itself.
    std::string_view canonical(std::string_view name) const;
    /// Whether two names belong to one host, because one is an abbreviation or alias of the other.
    bool same_host(const StoredHost& a, const StoredHost& b) const;

    HostList list;

    // These are sorted by address.
    HostIndex hosts;
    HostIndex pointers;
    HostIndex reverse_aliases; // CNAMEs at reverse names

    // These are grouped by name.
    HostIndex names;  // the same hosts again
    HostIndex zeroed; // the hosts whose selector is not 00, as they would be with 00
    HostIndex aliases;

    ZoneMap zones;
    /// For each zone with an SOA, the StoredHost::order of its first record and the one after its
    /// last.
    std::vector<std::pair<uint32_t, uint32_t>> whole_zones;
    std::vector<ConfiguredRouter> routers;
};

/// Calls `visit` with each group of two or more hosts that share a key. A group is in input order.
template <class Visit>
void for_each_shared_key(std::span<HostRef> index, Visit visit) {
    sort_ties(index, [&visit](std::span<HostRef> tied) {
        std::ranges::sort(tied, comes_earlier);
        visit(HostSpan(tied));
    });
}

/// Whether the host comes from a router itself: from its configuration, or from "show isis".
inline bool is_from_router(const StoredHost& host) {
    return host.source == Source::config || host.source == Source::running;
}

// These two need a host for which holds_system_id() is true.
uint64_t system_id_number(const StoredHost& net);
std::string_view packed_area(const StoredHost& net);

} // namespace nsap
