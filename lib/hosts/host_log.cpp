#include "hosts/host_log.h"

#include "address/layout.h"
#include "address/net_scanner.h"

namespace nsap {
namespace {

size_t hash_without_selector(const Address& address) {
    return std::hash<std::string_view>()(with_zero_selector(address).digits());
}

bool is_plausible(const Host& host) {
    constexpr size_t shortest_prefix = 3; // an AFI and a usual IDI, or 49 and an area
    const Address& address = host.parsed.address;
    if (host.source == Source::system_id)
        return true;
    if (has_usual_afi(address.digits()))
        return address.octets() >= shortest_prefix;
    return address.octets() >= shortest_net && address.digits().ends_with("00");
}

} // namespace

void HostLog::add(const Host& host) {
    if (hashes_.empty())
        first_name_ = host.name;
    has_several_names_ = has_several_names_ || host.name != first_name_;
    plausible_hosts_ += is_plausible(host) ? 1 : 0;
    hashes_.push_back(hash_without_selector(host.parsed.address));
    is_sorted_ = false;
}

void HostLog::include(const HostLog& other) {
    keeps_addresses = keeps_addresses || other.keeps_addresses;
    matched_patterns.insert(other.matched_patterns.begin(), other.matched_patterns.end());
    hashes_.insert(hashes_.end(), other.hashes_.begin(), other.hashes_.end());
    is_sorted_ = false;
}

bool HostLog::has(const Address& address) {
    if (!std::exchange(is_sorted_, true))
        std::ranges::sort(hashes_);
    return std::binary_search(hashes_.begin(), hashes_.end(), hash_without_selector(address));
}

} // namespace nsap
