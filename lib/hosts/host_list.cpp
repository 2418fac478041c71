#include "hosts/host_list.h"

#include <bit>
#include <cstring>
#include <numeric>

namespace nsap {
namespace {

/// Writes two digits to a byte, and a zero after an odd last digit.
char* pack(std::string_view digits, char* out) {
    for (size_t at = 0; at + 1 < digits.size(); at += 2)
        *out++ = static_cast<char>(hex_value(digits[at]) << 4 | hex_value(digits[at + 1]));
    if (digits.size() % 2 != 0)
        *out++ = static_cast<char>(hex_value(digits.back()) << 4);
    return out;
}

bool before_by_address(const HostRef& a, const HostRef& b) {
    return std::pair(a->address_key(), a->order) < std::pair(b->address_key(), b->order);
}

std::span<const HostRef> address_range(std::span<const HostRef> sorted, const Address& address) {
    std::array<char, longest_legacy> packed{};
    const std::pair wanted(std::string_view(packed.data(), pack(address.digits(), packed.data())),
                           address.digits().size());
    const auto first = std::partition_point(sorted.begin(), sorted.end(), [&](const HostRef& ref) {
        return ref->address_key() < wanted;
    });
    return {first, std::partition_point(first, sorted.end(), [&](const HostRef& ref) {
                return ref->address_key() == wanted;
            })};
}

/// Eight octets as a number that compares as they do. Octets past the end count as zero.
uint64_t eight_octets(std::string_view packed, size_t from) {
    uint64_t key = 0;
    for (size_t at = from; at < from + 8; ++at)
        key = key << 8 | (at < packed.size() ? packed[at] & 0xff : 0);
    return key;
}

/// Sorts by the eight octets from `octet` on, and then each run of equal keys by the next eight.
void sort_from(std::span<HostRef> index, size_t octet) {
    bool has_more_octets = false;
    if (index.size() > 8) {
        for (size_t at = 0; at < index.size(); ++at) {
            prefetch(index, at);
            index[at].key = eight_octets(index[at]->packed(), octet);
            has_more_octets = has_more_octets || index[at]->packed().size() > octet;
        }
    }
    if (!has_more_octets) {
        std::ranges::sort(index, before_by_address);
        return;
    }

    sort_ties(index, [octet](std::span<HostRef> tied) { sort_from(tied, octet + 8); });
}

int compare_name(const HostRef& ref, uint64_t key, std::string_view name) {
    if (ref.key != key)
        return ref.key < key ? -1 : 1;
    return ref->name() == name ? 0 : compare_fold(ref->name(), name);
}

} // namespace

Address StoredHost::address() const {
    Address address = Address::from_octets(packed());
    address.resize(digits);
    return address;
}

StoredHost* HostList::allocate(size_t bytes, std::string_view name, Place place, Source source) {
    constexpr size_t unit = alignof(StoredHost);
    const size_t size = sizeof(StoredHost) + (bytes + unit - 1) / unit * unit;
    char* memory = spool_.reserve(size);
    spool_.commit(memory + size);
    return new (memory)
        StoredHost{count_++,
                   file_number(place.file),
                   static_cast<uint32_t>(std::min<uint64_t>(place.line, UINT32_MAX)),
                   StoredHost::no_ttl,
                   static_cast<uint16_t>(name.size() & 0x3fff),
                   false,
                   false,
                   0,
                   source};
}

HostRef HostList::add(const Host& host, const Address& address) {
    const size_t digits = address.digits().size();
    StoredHost* stored =
        allocate((digits + 1) / 2 + host.name.size(), host.name, host.place, host.source);
    stored->ttl = host.ttl.value_or(StoredHost::no_ttl);
    stored->has_complete_name = host.has_complete_name;
    stored->is_marked_as_prefix = address.marked_as_prefix();
    stored->digits = static_cast<uint8_t>(digits);
    host.name.copy(pack(address.digits(), reinterpret_cast<char*>(stored + 1)), host.name.size());
    return {0, stored};
}

HostRef HostList::add_alias(std::string_view name, std::string_view target, Place place,
                            Source source) {
    StoredHost* stored = allocate(name.size() + target.size() + 1, name, place, source);
    char* out = std::copy(name.begin(), name.end(), reinterpret_cast<char*>(stored + 1));
    *std::copy(target.begin(), target.end(), out) = '\0'; // The text of a name never holds a NUL.
    return {0, stored};
}

uint32_t HostList::file_number(std::string_view name) {
    if (files_.empty() || files_[last_file_].data() != name.data()) {
        last_file_ =
            file_numbers_.emplace(name, static_cast<uint32_t>(files_.size())).first->second;
        if (last_file_ == files_.size())
            files_.push_back(name);
    }
    return last_file_;
}

/// A radix sort in place. It puts the items into 256 buckets by the highest eight bits in which
/// their keys differ, and then sorts each bucket. This is faster than std::sort, in which every
/// second comparison of random keys is a mispredicted branch.
void sort_by_key(std::span<HostRef> index) {
    if (index.size() < 64) {
        std::ranges::sort(index, has_lower_key);
        return;
    }
    uint64_t differing = 0;
    for (const HostRef& ref : index)
        differing |= ref.key ^ index[0].key;
    if (differing == 0)
        return;
    const int shift = std::max(0, 56 - std::countl_zero(differing));
    const auto bucket_of = [shift](const HostRef& ref) { return ref.key >> shift & 0xff; };
    std::array<size_t, 257> start{};
    for (const HostRef& ref : index)
        ++start[bucket_of(ref) + 1];
    std::partial_sum(start.begin(), start.end(), start.begin());
    auto next = start;
    for (size_t bucket = 0; bucket < 256; ++bucket) {
        while (next[bucket] < start[bucket + 1])
            for (size_t at = next[bucket]; at < start[bucket + 1]; ++at)
                std::swap(index[at], index[next[bucket_of(index[at])]++]);
        if (start[bucket + 1] - start[bucket] > 1)
            sort_by_key(index.subspan(start[bucket], start[bucket + 1] - start[bucket]));
    }
}

void sort_by_address(std::span<HostRef> index) { sort_from(index, 0); }

std::span<const HostRef> find_address(const HostIndex& sorted, const Address& address) {
    return address_range(sorted, address);
}

uint64_t hash_fold(std::string_view name) {
    uint64_t hash = name.size();
    // Setting bit 5 of each byte makes a letter lower case.
    const auto mix = [&hash](uint64_t word) {
        hash = (hash ^ hash >> 32 ^ (word | 0x2020202020202020)) * 0x9e3779b97f4a7c15;
    };
    uint64_t word = 0;
    if (name.size() < sizeof word) {
        name.copy(reinterpret_cast<char*>(&word), name.size());
        mix(word);
        return hash;
    }
    for (size_t at = 0; at < name.size(); at += sizeof word) {
        std::memcpy(&word, &name[std::min(at, name.size() - sizeof word)], sizeof word);
        mix(word);
    }
    return hash;
}

void group_by_name(HostIndex& index) {
    for (size_t at = 0; at < index.size(); ++at) {
        prefetch(index, at);
        index[at].key = hash_fold(index[at]->name());
    }
    sort_ties(index, [](std::span<HostRef> tied) {
        std::ranges::sort(tied, [](const HostRef& a, const HostRef& b) {
            const int order = compare_fold(a->name(), b->name());
            return order != 0 ? order < 0 : before_by_address(a, b);
        });
    });
}

std::span<const HostRef> find_name(std::span<const HostRef> grouped, std::string_view name) {
    const uint64_t key = hash_fold(name);
    const auto first =
        std::partition_point(grouped.begin(), grouped.end(),
                             [&](const HostRef& ref) { return compare_name(ref, key, name) < 0; });
    return {first, std::partition_point(first, grouped.end(), [&](const HostRef& ref) {
                return compare_name(ref, key, name) == 0;
            })};
}

bool has_address(std::span<const HostRef> hosts, const Address& address) {
    return !address_range(hosts, address).empty();
}

} // namespace nsap
