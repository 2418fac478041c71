// What the prefilter knows about the words of the rules, in a table that is quick to consult.
#pragma once

#include "base/padded_text.h"
#include "formats/config/path_pattern.h"

#include <map>

namespace nsap {

/// Each rule has a bit, and so has each step that a rule requires.
struct WordRoles {
    uint64_t keyword_of_rules = 0;
    uint64_t steps = 0;
    bool may_begin_nested_line = false;
    bool is_command = false; // a line that begins with it is always parsed
    bool is_negation = false;
};

/// A word is known by a hash, and a bit may serve twice, so a word can seem to have more roles than
/// it has. That only makes the prefilter skip fewer lines.
class WordIndex {
public:
    static constexpr size_t slots = 8192;

    WordIndex();
    void add_rule(const PathPattern& pattern);

    static size_t slot_of(PaddedText word);
    const WordRoles& operator[](size_t slot) const { return roles_[numbers_[slot]]; }
    /// Whether one of the rules requires no step besides these.
    bool has_all_steps(uint64_t rules, uint64_t steps) const;

private:
    WordRoles& insert(std::string_view word);
    uint64_t bit_of_step(Words choices);

    std::array<uint8_t, slots> numbers_{};
    std::array<WordRoles, 256> roles_{}; // the first is for all other words
    size_t words_ = 1;
    std::array<uint64_t, 64> required_steps_{};
    size_t rules_ = 0;
    std::map<std::string_view, size_t> step_numbers_;
};

} // namespace nsap
