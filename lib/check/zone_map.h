// Which of the zones given is authoritative for a name or an address.
#pragma once

#include "formats/zonefile/zone_hosts.h"
#include "hosts/host_list.h"

#include <set>
#include <unordered_map>
#include <unordered_set>

namespace nsap {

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

} // namespace nsap
