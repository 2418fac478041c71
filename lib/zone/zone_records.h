// The records of some hosts, as the goal that a list of changes leads to.
#pragma once

#include "formats/zonefile/record_data.h"
#include "hosts/host_list.h"

namespace nsap {

constexpr uint32_t default_ttl = 3600;

/// A host's record: a PTR in a reverse zone, or an NSAP record in a forward zone.
struct HostRecord {
    Address address;
    Name name;
    std::optional<uint32_t> ttl;
    NsapForm form = NsapForm::current; // a PTR has the current form or the generic one
};

inline HostRecord record_of(const HostRef& host) {
    return {host->address(), Name::trusted(host->name()), host->stated_ttl()};
}

class ZoneRecords {
public:
    virtual ~ZoneRecords() = default;

    /// Whether a record's owner is its address, rather than its name.
    virtual bool is_reverse() const = 0;
    /// Each record once. The records of one owner are adjacent, sorted by address and then by name.
    virtual const HostIndex& records() const = 0;
    /// The part of records() that has the same owner as `record`.
    virtual std::span<const HostRef> at_owner(const HostRecord& record) const = 0;
    virtual std::optional<uint32_t> ttl_of(const HostRef& record) const = 0;
    virtual NsapForm form() const = 0;
};

/// For hosts that share an address. Moves one host of each name to the front, sorted by name, and
/// returns those.
inline std::span<HostRef> distinct_names(std::span<HostRef> hosts) {
    if (hosts.size() == 1)
        return hosts;
    std::ranges::stable_sort(hosts, [](const HostRef& a, const HostRef& b) {
        return compare_fold(a->name(), b->name()) < 0;
    });
    const auto names_match = [](const HostRef& a, const HostRef& b) {
        return equal_fold(a->name(), b->name());
    };
    return {hosts.begin(), std::unique(hosts.begin(), hosts.end(), names_match)};
}

} // namespace nsap
