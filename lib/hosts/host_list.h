// Hosts kept in memory, compactly: a million must fit in 128 MiB.
#pragma once

#include "hosts/host.h"
#include "io/spool.h"

#include <span>
#include <unordered_map>

namespace nsap {

/// The fixed part of a stored host. In memory it is followed by the address, packed as two digits
/// to a byte, and then by the name. An alias has no address, and its target follows its name.
class StoredHost {
public:
    static constexpr uint32_t no_ttl = UINT32_MAX;

    uint32_t order; // in the input
    uint32_t file;  // for HostList::place_of()
    uint32_t line;
    mutable uint32_t ttl; // a zone replaces it with the TTL of the record's whole set
    uint16_t name_size : 14;
    bool has_complete_name : 1;
    bool is_marked_as_prefix : 1; // address() leaves the mark out, since no record has it
    uint8_t digits;
    Source source;

    std::optional<uint32_t> stated_ttl() const {
        return ttl == no_ttl ? std::nullopt : std::optional(ttl);
    }
    Address address() const;
    std::string_view packed() const {
        return {reinterpret_cast<const char*>(this + 1), (digits + size_t{1}) / 2};
    }
    std::string_view name() const { return {packed().data() + packed().size(), name_size}; }
    /// Only for what HostList::add_alias() stored.
    std::string_view target() const { return name().data() + name_size; }
    bool same_address(const StoredHost& other) const {
        return digits == other.digits && packed() == other.packed();
    }
    /// Keys compare as the text of the digits does.
    std::pair<std::string_view, size_t> address_key() const { return {packed(), digits}; }
};

/// An item of an index. `key` is the number by which the index was last sorted, so that a sort or a
/// search seldom has to follow the pointer.
struct HostRef {
    uint64_t key;
    const StoredHost* host;

    const StoredHost* operator->() const { return host; }
};

using HostIndex = std::vector<HostRef>;

constexpr auto has_lower_key = [](const HostRef& a, const HostRef& b) { return a.key < b.key; };

/// Asks the processor to load a host that a loop at position `at` will soon need. The hosts of a
/// sorted index lie all over memory, so the loop would otherwise wait for each one. If this were
/// not inlined, the compiler would remove the call as having no effect.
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
    /// An alias has no address. It is ordered among the hosts.
    HostRef add_alias(std::string_view name, std::string_view target, Place place, Source source);
    /// The order that the next host or alias will have.
    uint32_t size() const { return count_; }
    /// Files are numbered in the order that they are first seen.
    uint32_t file_number(std::string_view name);
    std::string_view file_name(uint32_t number) const { return files_[number]; }
    Place place_of(const StoredHost& host) const { return {files_[host.file], host.line}; }

private:
    /// The result has room for `bytes` after it.
    StoredHost* allocate(size_t bytes, std::string_view name, Place place, Source source);

    Spool spool_;
    uint32_t count_ = 0;
    std::vector<std::string_view> files_;
    std::unordered_map<std::string_view, uint32_t> file_numbers_;
    uint32_t last_file_ = 0;
};

/// Calls `visit` with each run of hosts that are `alike` to the first of the run.
template <class Ref, class Alike, class Visit>
void for_each_run(std::span<Ref> index, Alike alike, Visit visit) {
    for (size_t first = 0, last = 0; first < index.size(); first = last) {
        do
            prefetch(index, last);
        while (++last < index.size() && alike(index[first], index[last]));
        visit(index.subspan(first, last - first));
    }
}

constexpr auto has_same_key = [](const HostRef& a, const HostRef& b) { return a.key == b.key; };
constexpr auto has_same_address = [](const HostRef& a, const HostRef& b) {
    return a->same_address(*b.host);
};
/// For hosts that are grouped by name.
constexpr auto has_same_name = [](const HostRef& a, const HostRef& b) {
    return a.key == b.key && equal_fold(a->name(), b->name());
};
constexpr auto comes_earlier = [](const HostRef& a, const HostRef& b) {
    return a->order < b->order;
};

/// Equal keys end up in any order.
void sort_by_key(std::span<HostRef> index);

/// Sorts by key, and calls `sort_run` for each run of equal keys.
template <class SortRun>
void sort_ties(std::span<HostRef> index, SortRun sort_run) {
    if (!std::ranges::is_sorted(index, has_lower_key))
        sort_by_key(index);
    for (auto last = index.begin();;) {
        const auto first = std::adjacent_find(last, index.end(), has_same_key);
        if (first == index.end())
            return;
        last = std::find_if(first, index.end(),
                            [key = first->key](const HostRef& ref) { return ref.key != key; });
        sort_run(std::span(first, last));
    }
}

/// Equal addresses stay in input order.
void sort_by_address(std::span<HostRef> index);
/// `sorted` must be as sort_by_address() leaves it.
std::span<const HostRef> find_address(const HostIndex& sorted, const Address& address);

/// Names that differ only in letter case hash alike.
uint64_t hash_fold(std::string_view name);
/// Brings equal names together, by sorting on hash_fold(), which stays in the key. The hosts of one
/// name are sorted by address, and then by input order.
void group_by_name(HostIndex& index);
/// `grouped` must be as group_by_name() leaves it.
std::span<const HostRef> find_name(std::span<const HostRef> grouped, std::string_view name);
/// Whether the hosts of one name, as find_name() gives them, include the address.
bool has_address(std::span<const HostRef> hosts, const Address& address);

} // namespace nsap
