// What the prefilter knows about a word, in a table that takes few instructions to consult.
#pragma once

#include "base/padded_text.h"

#include <array>
#include <cstdint>
#include <vector>

namespace nsap {

/// Each rule has a bit in the masks. Rules may share a bit.
struct WordRoles {
    uint64_t keyword_of = 0;
    uint64_t context_of = 0;    // see PathPattern::context_words()
    bool in_vocabulary = false; // it stands somewhere in a rule, or a syntax acts on it
    bool is_command = false;    // a line that begins with it is always parsed
    bool is_negation = false;
};

/// A word is known by a hash of its first letters, so two words may get the roles of both. That
/// only makes the prefilter let more lines through.
class WordIndex {
public:
    static constexpr size_t slots = 8192;

    /// `word` has only letters and hyphens.
    static size_t slot_of(PaddedText word);

    /// A word is filed under the letters and hyphens that it begins with.
    WordRoles& insert(std::string_view word);
    const WordRoles& operator[](size_t slot) const { return roles_[numbers_[slot]]; }

private:
    std::array<uint8_t, slots> numbers_{};
    std::array<WordRoles, 256> roles_{}; // the first is for all other words
    size_t size_ = 1;
};

} // namespace nsap
