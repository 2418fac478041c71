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
    uint32_t flags = 0;

    static constexpr uint32_t may_begin_nested_line = 1;
    static constexpr uint32_t command = 2; // a line with it is always parsed
    static constexpr uint32_t negation = 4;

    void add(const WordRoles& other) {
        keyword_of_rules |= other.keyword_of_rules;
        steps |= other.steps;
        flags |= other.flags;
    }
};

/// A word's length and its first eight bytes, in any letter case. It is never 0.
uint64_t word_key(PaddedText word);

/// Two words may have one key, and a bit may serve twice, so a word can seem to have more roles
/// than it has. That only makes the prefilter skip fewer lines.
class WordIndex {
public:
    static constexpr size_t slots = 2048;

    WordIndex();
    void add_rule(const PathPattern& pattern);

    static size_t first_slot_for(uint64_t key);
    const WordRoles& roles_of(PaddedText word) const { return roles_[slot_for(word_key(word))]; }
    /// Whether one of the rules requires no step besides these.
    bool has_all_steps(uint64_t rules, uint64_t steps) const;

private:
    size_t slot_for(uint64_t key) const;
    void insert(std::string_view word, const WordRoles& roles);
    uint64_t bit_of_step(Words choices);

    std::array<uint64_t, slots> keys_{};
    std::array<WordRoles, slots> roles_{};
    size_t words_ = 0;
    std::array<uint64_t, 64> required_steps_{};
    size_t rules_ = 0;
    std::map<std::string_view, size_t> step_numbers_;
};

} // namespace nsap
