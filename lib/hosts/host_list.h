// Hosts kept in memory, compactly: a million must fit in 128 MiB.
#pragma once

#include "hosts/host.h"
#include "io/spool.h"

#include <span>
#include <unordered_map>

namespace nsap {

/// The head of a stored host. Its address, two digits to a byte, and its name follow it.
class StoredHost {
public:
    static constexpr uint32_t no_ttl = UINT32_MAX;

    uint32_t order; // in the input
    uint32_t file;  // for HostList::place_of()
    uint32_t line;
    uint32_t ttl;
    uint16_t name_size;
    uint8_t digits;
    Source source;

    Address address() const;
    std::string_view packed() const {
        return {reinterpret_cast<const char*>(this + 1), (digits + size_t{1}) / 2};
    }
    std::string_view name() const { return {packed().data() + packed().size(), name_size}; }
    bool same_address(const StoredHost& other) const {
        return digits == other.digits && packed() == other.packed();
    }
};

/// The key is scratch space for sorting, which then seldom has to follow the pointer.
struct HostRef {
    uint64_t key;
    const StoredHost* host;

    const StoredHost* operator->() const { return host; }
};
using HostIndex = std::vector<HostRef>;

constexpr auto has_lower_key = [](const HostRef& a, const HostRef& b) { return a.key < b.key; };

/// For a walk along a sorted index, whose hosts lie all over memory. If it were not inlined, the
/// compiler would drop it as having no effect.
[[gnu::always_inline]] inline void prefetch(std::span<const HostRef> index, size_t at) {
    const auto* ahead =
        reinterpret_cast<const char*>(index[std::min(at + 16, index.size() - 1)].host);
    __builtin_prefetch(ahead);
    __builtin_prefetch(ahead + 63);
}

class HostList {
public:
    /// Stores `host` under `address`, which may differ from its own.
    HostRef add(const Host& host, const Address& address);
    /// Files are numbered in the order that they are first seen.
    uint32_t file_number(std::string_view name);
    std::string_view file_name(uint32_t number) const { return files_[number]; }
    Place place_of(const StoredHost& host) const { return {files_[host.file], host.line}; }

private:
    Spool spool_;
    uint32_t count_ = 0;
    std::vector<std::string_view> files_;
    std::unordered_map<std::string_view, uint32_t> file_numbers_;
    uint32_t last_file_ = 0;
};

/// Equal addresses stay in input order.
void sort_by_address(std::span<HostRef> index);
std::span<const HostRef> find_address(const HostIndex& sorted, const Address& address);
/// The leading hosts that share an address; `sorted` must not be empty.
std::span<HostRef> first_address_group(std::span<HostRef> sorted);

/// Brings equal names together, in no useful order; within a name, by address and input order.
void group_by_name(HostIndex& index);
std::span<const HostRef> find_name(const HostIndex& grouped, std::string_view name);
/// Whether the hosts of one name, as find_name() gives them, include the address.
bool has_address(std::span<const HostRef> hosts, const Address& address);

} // namespace nsap
