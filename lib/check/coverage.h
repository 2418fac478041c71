// Which of the zones given speaks for a name or an address.
#pragma once

#include "formats/zonefile/zone_hosts.h"
#include "hosts/host_list.h"

#include <set>
#include <unordered_map>

namespace nsap {

/// The hash and the equality of names, in any letter case.
struct NameFolding {
    size_t operator()(std::string_view name) const { return hash_fold(name); }
    bool operator()(std::string_view a, std::string_view b) const { return equal_fold(a, b); }
};
template <class Value>
using NameMap = std::unordered_map<std::string_view, Value, NameFolding, NameFolding>;

class Coverage {
public:
    explicit Coverage(const ReverseTree& tree) : tree_(tree) {}

    void add(const Zone& zone, std::string_view file);
    bool has_reverse_zones() const { return !reverse_.empty(); }

    /// The zone, as a message describes it. That is empty below a cut, where the zone does not
    /// tell; and there is nothing outside every zone.
    std::optional<std::string_view> zone_of(const Address& address) const;
    std::optional<std::string_view> zone_of(std::string_view name) const;

    bool is_reverse(std::string_view name) const { return tree_.dialect_of(name) != nullptr; }
    /// The address or prefix, if the name is a reverse name.
    std::optional<Address> address_of(std::string_view name) const;

private:
    void claim(const Name& name, bool reverse, std::string_view description);

    const ReverseTree& tree_;
    Spool texts_;
    NameMap<std::string_view> forward_, reverse_; // by apex or cut: a name, or a prefix's digits
    std::set<size_t, std::greater<>> reverse_lengths_;
};

} // namespace nsap
