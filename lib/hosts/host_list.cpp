#include "hosts/host_list.h"

#include <bit>
#include <cstring>
#include <numeric>

namespace nsap {
namespace {

/// Packing and unpacking go by whole blocks, which the compiler turns into vector code.
constexpr size_t packing_block = 16;
static_assert(2 * packing_block <= Address::slack);

/// Writes two digits to a byte, and a zero after an odd last digit. Up to a block past the result
/// is overwritten.
char* pack(const Address& address, char* out) {
    const size_t size = (address.digits().size() + 1) / 2;
    for (size_t at = 0; at < size; at += packing_block) {
        std::array<uint8_t, 2 * packing_block> digits;
        std::array<uint8_t, packing_block> octets;
        std::memcpy(digits.data(), address.digits().data() + 2 * at, digits.size());
        for (uint8_t& digit : digits)
            digit = static_cast<uint8_t>((digit & 15) + (digit > '9' ? 9 : 0));
        for (size_t i = 0; i < packing_block; ++i)
            octets[i] = static_cast<uint8_t>(digits[2 * i] << 4 | digits[2 * i + 1]);
        std::memcpy(out + at, octets.data(), packing_block);
    }
    if (!address.whole_octets())
        out[size - 1] = static_cast<char>(hex_value(address.digits().back()) << 4);
    return out + size;
}

void unpack(std::string_view packed, char* out) {
    for (size_t at = 0; at < packed.size(); at += packing_block) {
        std::array<uint8_t, packing_block> octets;
        std::array<uint8_t, 2 * packing_block> digits;
        std::memcpy(octets.data(), packed.data() + at, packing_block);
        for (size_t i = 0; i < packing_block; ++i) {
            digits[2 * i] = octets[i] >> 4;
            digits[2 * i + 1] = octets[i] & 15;
        }
        for (uint8_t& digit : digits)
            digit = static_cast<uint8_t>(digit + (digit > 9 ? 'a' - 10 : '0'));
        std::memcpy(out + 2 * at, digits.data(), digits.size());
    }
}

bool before_by_address(const HostRef& a, const HostRef& b) {
    return std::pair(a->address_key(), a->order) < std::pair(b->address_key(), b->order);
}

std::span<const HostRef> address_range(std::span<const HostRef> sorted, const Address& address) {
    std::array<char, longest_legacy + packing_block> packed{};
    const std::pair wanted(std::string_view(packed.data(), pack(address, packed.data())),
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
    if (from >= packed.size())
        return 0;
    uint64_t key = 0;
    std::memcpy(&key, &packed[from], sizeof key); // allocate() leaves a block after the address.
    if constexpr (std::endian::native == std::endian::little)
        key = __builtin_bswap64(key);
    const size_t surplus = 8 * (from + 8 - std::min(from + 8, packed.size()));
    return key >> surplus << surplus;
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
        std::sort(index.begin(), index.end(), before_by_address);
        return;
    }

    sort_ties(index, [octet](std::span<HostRef> tied) { sort_from(tied, octet + 8); });
}

int compare_name(const HostRef& ref, uint64_t key, std::string_view name) {
    if (ref.key != key)
        return ref.key < key ? -1 : 1;
    return compare_fold(ref->name(), name);
}

} // namespace

Address StoredHost::address() const {
    Address address;
    unpack(packed(), address.buffer());
    address.resize(digits);
    return address;
}

StoredHost* HostList::allocate(size_t bytes, std::string_view name, Place place, Source source) {
    constexpr size_t unit = alignof(StoredHost);
    const size_t size = sizeof(StoredHost) + (bytes + unit - 1) / unit * unit;
    char* memory = spool_.reserve(size + packing_block);
    spool_.commit(memory + size);
    // unpack() and eight_octets() read up to a block past the address, so those bytes must be set.
    std::memset(memory + size - unit, 0, unit + packing_block);
    return new (memory)
        StoredHost{count_++,
                   file_number(place.file),
                   static_cast<uint32_t>(std::min<uint64_t>(place.line, UINT32_MAX)),
                   StoredHost::no_ttl,
                   static_cast<uint16_t>(name.size()),
                   0,
                   source};
}

HostRef HostList::add(const Host& host, const Address& address) {
    const size_t digits = address.digits().size();
    StoredHost* stored =
        allocate((digits + 1) / 2 + host.name.size(), host.name, host.place, host.source);
    stored->ttl = host.ttl.value_or(StoredHost::no_ttl);
    stored->digits = static_cast<uint8_t>(digits);
    host.name.copy(pack(address, reinterpret_cast<char*>(stored + 1)), host.name.size());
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
        std::sort(index.begin(), index.end(), has_lower_key);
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
        std::sort(tied.begin(), tied.end(), [](const HostRef& a, const HostRef& b) {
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
