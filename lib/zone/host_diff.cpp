#include "zone/host_diff.h"

namespace nsap {

void NewHosts::add(const Host& host) { records_.push_back(list_.add(host, host.parsed.address)); }

void NewHosts::finish() {
    sort_by_address(records_);
    size_t kept = 0;
    for_each_run(std::span(records_), has_same_address, [&](std::span<HostRef> group) {
        for (const HostRef& ref : distinct_names(group))
            records_[kept++] = ref;
    });
    records_.resize(kept);
}

std::span<const HostRef> NewHosts::at_owner(const HostRecord& record) const {
    return find_address(records_, record.address);
}

void OldHosts::add(const Host& host) {
    changes_.match({host.parsed.address, Name::trusted(host.name), host.ttl});
}

} // namespace nsap
