// Short paths for the commonest spellings. Whatever they decline goes the general way, and a
// property test holds the two to the same results. plain.cpp is portable; plain_avx2.cpp is its
// twin, chosen at run time.
#pragma once

#include "address/spelling.h"

#include <bit>

namespace nsap::plain {

/// How far past the start of their input the functions may read, and past `out` write.
constexpr size_t reach = 128;

struct Kernels {
    /// Reads plain hex into `out`. Returns the characters read, or 0.
    size_t (*read_hex)(const char* text, Address& out);
    /// Writes plain hex as reversed nibble labels, "1.0.9.4.", and advances `out`. Returns as
    /// above.
    size_t (*hex_to_labels)(const char* text, char*& out);
    /// Reads as many as 40 nibble labels, each with its dot. Returns the characters read.
    size_t (*read_labels)(const char* text, Address& out);
};

const Kernels& portable_kernels();
/// Null where the processor or the compiler lacks AVX2.
const Kernels* avx2_kernels();
const Kernels& best_kernels();

/// As nsap::address_match(), and quicker, for text with `reach` bytes after it.
AddressMatch address_match(PaddedText text, const Syntax& syntax);

constexpr size_t longest_hex = 56;
constexpr size_t most_labels = 2 * longest_nsap;

/// Plain hex is a run of `length` digits and dots that no rule for look-alikes can concern:
/// 8 to 20 octets, undotted or with an octet alone at each end, and no digit alone in a group.
/// Nor is it undotted and all zeros after fifteen digits. Bit N of `dots` is set for a dot at
/// offset N.
constexpr bool is_plain(const char* text, size_t length, uint64_t dots) {
    const size_t digits = length - static_cast<size_t>(std::popcount(dots));
    if (length > longest_hex || digits % 2 != 0 || digits < 2 * shortest_net ||
        digits > 2 * longest_nsap)
        return false;
    if (dots == 0)
        return length == 16 || std::string_view(text, length).find_first_not_of('0', 15) != npos;
    return ((dots & 7) == 4 && dots >> (length - 3) == 1 && (dots & (dots >> 1 | dots >> 2)) == 0);
}

} // namespace nsap::plain
