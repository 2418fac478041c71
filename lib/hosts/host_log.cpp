#include "hosts/host_log.h"

#include "address/layout.h"

namespace nsap {
namespace {

size_t hash_without_selector(const Address& address) {
    return std::hash<std::string_view>()(with_zero_selector(address).digits());
}

} // namespace

void HostLog::add(const Address& address) {
    hashes_.push_back(hash_without_selector(address));
    is_sorted_ = false;
}

bool HostLog::has(const Address& address) {
    if (!std::exchange(is_sorted_, true))
        std::sort(hashes_.begin(), hashes_.end());
    return std::binary_search(hashes_.begin(), hashes_.end(), hash_without_selector(address));
}

} // namespace nsap
