#include "zone/host_list.h"

#include <cstring>

namespace nsap {
namespace {

constexpr auto digit_pairs = [] {
    std::array<std::array<char, 2>, 256> pairs{};
    for (size_t byte = 0; byte < pairs.size(); ++byte)
        pairs[byte] = {hex_digits[byte >> 4], hex_digits[byte & 15]};
    return pairs;
}();

/// An odd last digit gets a zero after it.
char* pack(std::string_view digits, char* out) {
    for (size_t i = 0; i < digits.size() / 2; ++i)
        out[i] = static_cast<char>(hex_value(digits[2 * i]) << 4 | hex_value(digits[2 * i + 1]));
    out += digits.size() / 2;
    if (digits.size() % 2 != 0)
        *out++ = static_cast<char>(hex_value(digits.back()) << 4);
    return out;
}

/// Orders as the digits do.
using AddressKey = std::pair<std::string_view, size_t>;
AddressKey address_key(const HostRef& ref) { return {ref->packed(), ref->digits}; }

bool before_by_address(const HostRef& a, const HostRef& b) {
    return std::pair(address_key(a), a->order) < std::pair(address_key(b), b->order);
}

std::span<const HostRef> address_range(std::span<const HostRef> sorted, const Address& address) {
    std::array<char, longest_legacy> packed{};
    const AddressKey wanted{{packed.data(), pack(address.digits(), packed.data())},
                            address.digits().size()};
    const auto first = std::partition_point(sorted.begin(), sorted.end(), [&](const HostRef& ref) {
        return address_key(ref) < wanted;
    });
    return {first, std::partition_point(first, sorted.end(), [&](const HostRef& ref) {
                return address_key(ref) == wanted;
            })};
}

uint64_t eight_octets(std::string_view packed, size_t from) {
    uint64_t key = 0;
    for (size_t i = from; i < from + 8; ++i)
        key = key << 8 | (i < packed.size() ? static_cast<unsigned char>(packed[i]) : 0U);
    return key;
}

/// Sorts by eight octets at a time, then each run that ties by the next eight.
void sort_from(std::span<HostRef> index, size_t octet) {
    bool more = false;
    if (index.size() > 8) {
        for (HostRef& ref : index) {
            ref.key = eight_octets(ref->packed(), octet);
            more = more || ref->packed().size() > octet;
        }
    }
    if (!more) {
        std::sort(index.begin(), index.end(), before_by_address);
        return;
    }
    const auto by_key = [](const HostRef& a, const HostRef& b) { return a.key < b.key; };
    if (!std::is_sorted(index.begin(), index.end(), by_key))
        std::sort(index.begin(), index.end(), by_key);
    for (auto first = index.begin(); first != index.end();) {
        const auto last = std::find_if(
            first, index.end(), [key = first->key](const HostRef& ref) { return ref.key != key; });
        if (last - first > 1)
            sort_from({first, last}, octet + 8);
        first = last;
    }
}

uint64_t hash_fold(std::string_view name) {
    uint64_t hash = 0xcbf29ce484222325; // FNV-1a
    for (const char c : name)
        hash = (hash ^ static_cast<unsigned char>(to_lower(c))) * 0x100000001b3;
    return hash;
}

int compare_name(const HostRef& ref, uint64_t key, std::string_view name) {
    return ref.key != key ? (ref.key < key ? -1 : 1) : compare_fold(ref->name(), name);
}

} // namespace

Address StoredHost::address() const {
    Address address;
    char* out = address.buffer();
    for (const char byte : packed())
        out = std::copy_n(digit_pairs[static_cast<unsigned char>(byte)].data(), 2, out);
    address.resize(digits);
    return address;
}

HostRef HostList::add(const Host& host, const Address& address) {
    const size_t size = sizeof(StoredHost) + (address.digits().size() + 1) / 2 + host.name.size();
    const size_t padded =
        (size + alignof(StoredHost) - 1) / alignof(StoredHost) * alignof(StoredHost);
    char* memory = spool_.reserve(padded);
    const auto* stored = new (memory)
        StoredHost{count_++,
                   file_number(host.place.file),
                   static_cast<uint32_t>(std::min<uint64_t>(host.place.line, UINT32_MAX)),
                   host.ttl.value_or(StoredHost::no_ttl),
                   static_cast<uint16_t>(host.name.size()),
                   static_cast<uint8_t>(address.digits().size()),
                   host.source};
    host.name.copy(pack(address.digits(), memory + sizeof(StoredHost)), host.name.size());
    spool_.commit(memory + padded);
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

void sort_by_address(std::span<HostRef> index) { sort_from(index, 0); }

std::span<const HostRef> find_address(const HostIndex& sorted, const Address& address) {
    return address_range(sorted, address);
}

std::span<HostRef> first_address_group(std::span<HostRef> sorted) {
    return {sorted.begin(), std::find_if(sorted.begin() + 1, sorted.end(),
                                         [first = sorted[0].host](const HostRef& ref) {
                                             return !ref->same_address(*first);
                                         })};
}

void group_by_name(HostIndex& index) {
    for (HostRef& ref : index)
        ref.key = hash_fold(ref->name());
    std::sort(index.begin(), index.end(), [](const HostRef& a, const HostRef& b) {
        if (a.key != b.key)
            return a.key < b.key;
        const int order = compare_fold(a->name(), b->name());
        return order != 0 ? order < 0 : before_by_address(a, b);
    });
}

std::span<const HostRef> find_name(const HostIndex& grouped, std::string_view name) {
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
