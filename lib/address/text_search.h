// The search that free_text.h and net_scanner.h share. It tests a block of text at a time for the
// places where an address could begin, so that only a few words have to be read byte by byte.
#pragma once

#include "base/block.h"
#include "base/text.h"

namespace nsap {

/// How many bytes, from a candidate's first, a CandidateTest may depend on.
constexpr size_t candidate_width = 16;

/// Bit N of the result is set if bits N to N + Length - 1 of `bits` all are.
template <size_t Length>
constexpr uint64_t runs_of(uint64_t bits) {
    static_assert(std::has_single_bit(Length));
    if constexpr (Length == 1) {
        return bits;
    } else {
        const uint64_t halves = runs_of<Length / 2>(bits);
        return halves & halves >> Length / 2;
    }
}

/// Sets a bit for each byte of the block at which an address could begin.
using CandidateTest = uint64_t(const Block&);

/// The first candidate at or after `from`, or a position past the text if there is none.
template <CandidateTest Test>
size_t find_candidate(std::string_view text, size_t from) {
    // Blocks overlap, so that each candidate lies wholly inside one of them.
    constexpr size_t stride = block_size - candidate_width + 1;
    for (; from + block_size <= text.size(); from += stride)
        if (const uint64_t found =
                Test(Block(std::string_view(&text[from], block_size))) & first_bytes(stride))
            return from + first_bit(found);
    return from + first_bit(Test(Block(text, from)));
}

/// As is_letter_or_digit(), but without a branch.
inline constexpr auto is_word_character = make_character_set(is_letter_or_digit);

/// Whether the text has `pattern` at `at`. In a pattern, 'h' stands for any hex digit.
[[gnu::always_inline]] inline bool has_pattern_at(std::string_view text, size_t at,
                                                  std::string_view pattern) {
    if (at > text.size() || text.size() - at < pattern.size())
        return false;
#pragma GCC unroll 16
    for (size_t i = 0; i < pattern.size(); ++i)
        if (pattern[i] == 'h' ? !is_hex(text[at + i]) : text[at + i] != pattern[i])
            return false;
    return true;
}

// A word is letters and digits, with single dots between them.

/// Whether the byte at `at` belongs to a word that has begun before it.
inline bool word_continues_at(std::string_view text, size_t at) {
    return at < text.size() &&
           (is_word_character(text[at]) ||
            (text[at] == '.' && at + 1 < text.size() && is_word_character(text[at + 1])));
}

/// Whether a word that holds the byte at `at` has begun before it.
inline bool word_began_before(std::string_view text, size_t at) {
    return at > 0 && (is_word_character(text[at - 1]) ||
                      (text[at - 1] == '.' && at > 1 && is_word_character(text[at - 2])));
}

inline size_t word_end(std::string_view text, size_t at) {
    while (word_continues_at(text, at))
        ++at;
    return at;
}

/// The mark of RFC 1278's form in which the digits are the octets of the address.
constexpr std::string_view concrete_form_mark = "NS+";

/// Whether "NS+", and not the end of a word such as "DNS+", stands right before `at`.
inline bool follows_concrete_form_mark(std::string_view text, size_t at) {
    return text.substr(0, at).ends_with(concrete_form_mark) &&
           !word_began_before(text, at - concrete_form_mark.size());
}

} // namespace nsap
