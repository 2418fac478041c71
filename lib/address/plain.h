// Fast paths for the commonest spellings. What they decline is left to the general parser, and a
// property test holds both to the same results. plain.cpp is portable. plain_avx2.cpp does the same
// with vector instructions, and is chosen at run time.
#pragma once

#include "address/address.h"
#include "base/padded_text.h"

#include <bit>

namespace nsap::plain {

constexpr size_t longest_hex = 56;
constexpr size_t most_labels = 2 * longest_nsap;
/// The room that write_labels() needs, which is more than it leaves filled.
constexpr size_t labels_room = 2 * most_labels + 16;

/// One implementation of the three functions below.
struct Implementation {
    size_t (*read_hex)(PaddedText text, Address& out);
    size_t (*write_labels)(PaddedText text, char*& out);
    size_t (*read_labels)(PaddedText text, Address& out);
};

extern const Implementation portable;
/// Null where the processor or the compiler lacks AVX2.
const Implementation* find_avx2();
/// The fastest one for this processor. It must not be used before main() has begun.
extern const Implementation fastest;

/// Reads the plain hex with which the text begins. Returns its length, or 0 if there is none.
inline size_t read_hex(PaddedText text, Address& out) { return fastest.read_hex(text, out); }

/// As read_hex(), but writes the digits as the labels of a reverse name ("1.0.9.4.") and advances
/// `out`.
inline size_t write_labels(PaddedText text, char*& out) { return fastest.write_labels(text, out); }

/// Reads up to 40 labels of one digit, each with its dot. Returns the number of bytes read.
inline size_t read_labels(PaddedText text, Address& out) { return fastest.read_labels(text, out); }

/// The length of the plain hex with which the text begins, or 0.
size_t hex_length(std::string_view text);

/// Whether all of the text is plain hex, which is then read.
inline bool read_all_hex(PaddedText text, Address& out) {
    return !text.empty() && read_hex(text, out) == text.size();
}
/// The same for any text, which has to be copied first.
inline bool read_all_hex(std::string_view text, Address& out) {
    if (text.size() < 2 * shortest_net || text.size() > longest_hex)
        return false;
    std::array<char, longest_hex + PaddedText::padding> copy{};
    text.copy(copy.data(), text.size());
    return read_all_hex(PaddedText::in_padded_buffer({copy.data(), text.size()}), out);
}

/// Whether a run of hex digits and dots is plain hex: an address of 8 to 20 octets that is sure to
/// get neither an error nor a warning. Bit N of `dots` is set for a dot at offset N.
constexpr bool is_plain(std::string_view run, uint64_t dots) {
    const size_t digits = run.size() - static_cast<size_t>(std::popcount(dots));
    if (run.size() > longest_hex || digits % 2 != 0 || digits < 2 * shortest_net ||
        digits > 2 * longest_nsap)
        return false;
    if (run[0] == '0') // It may be an area with its length in front.
        return false;
    if (dots == 0) // A spreadsheet may have rounded a number that ends in zeros.
        return run.size() == 16 || run.find_first_not_of('0', 15) != npos;
    const bool has_octet_at_each_end = (dots & 7) == 4 && dots >> (run.size() - 3) == 1;
    const bool has_group_of_0_1_or_3 = (dots & (dots >> 1 | dots >> 2 | dots >> 4)) != 0;
    return has_octet_at_each_end && !has_group_of_0_1_or_3;
}

} // namespace nsap::plain
