#include "formats/config/word_index.h"

#include "base/block.h"

namespace nsap {
namespace {

/// The syntaxes or the interpreter act on a line that begins with one of these.
constexpr std::string_view command_words =
    "banner header hostname end-group deactivate activate rename replace wildcard";
constexpr std::string_view negation_words = "no undo default delete";

/// The prefilter splits a line into runs of letters and hyphens, so it sees "ipv4" as "ipv".
std::string_view leading_letters(std::string_view word) {
    return word.substr(0, word.find_first_of("0123456789."));
}

} // namespace

WordIndex::WordIndex() {
    for (auto list = command_words; !list.empty();) {
        WordRoles& roles = insert(take_word(list));
        roles.is_command = true;
        roles.may_begin_nested_line = true;
    }
    for (auto list = negation_words; !list.empty();) {
        WordRoles& roles = insert(take_word(list));
        roles.is_negation = true;
        roles.may_begin_nested_line = true;
    }
    insert("set").may_begin_nested_line = true;
    required_steps_.fill(~uint64_t{0});
}

void WordIndex::add_rule(const PathPattern& pattern) {
    for (const auto word : pattern.vocabulary())
        insert(word).may_begin_nested_line = true;

    auto steps = pattern.required_words();
    std::erase_if(steps, [](Words choices) { return is_digit(choices[0][0]); });
    ensure(!steps.empty(), "a rule requires no word");
    uint64_t required = 0;
    for (const Words choices : steps) {
        const uint64_t step = bit_of_step(choices);
        required |= step;
        for (const auto word : choices)
            insert(leading_letters(word)).steps |= step;
    }
    const size_t rule = rules_++ % required_steps_.size();
    required_steps_[rule] &= required;
    for (const auto keyword : steps.back())
        insert(leading_letters(keyword)).keyword_of_rules |= uint64_t{1} << rule;
}

/// Steps with the same first choice share a bit.
uint64_t WordIndex::bit_of_step(Words choices) {
    const size_t number = step_numbers_.try_emplace(choices[0], step_numbers_.size()).first->second;
    return uint64_t{1} << number % 64;
}

bool WordIndex::has_all_steps(uint64_t rules, uint64_t steps) const {
    while (rules != 0)
        if ((required_steps_[take_bit(rules)] & ~steps) == 0)
            return true;
    return false;
}

/// A multiplicative hash of the word's length and of its first eight bytes, in any letter case.
size_t WordIndex::slot_of(PaddedText word) {
    static constexpr auto masks = std::to_array<uint8_t>(
        {0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0, 0, 0, 0, 0, 0, 0, 0});
    // The mask drops the letter case, and the bytes that follow a short word.
    uint64_t start = 0;
    uint64_t mask = 0;
    std::memcpy(&start, word.data(), 8);
    std::memcpy(&mask, &masks[8 - std::min<size_t>(word.size(), 8)], 8);
    constexpr uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    return ((start & mask) + (word.size() << 5)) * golden_ratio >> (64 - std::countr_zero(slots));
}

WordRoles& WordIndex::insert(std::string_view word) {
    uint8_t& number = numbers_[slot_of(PaddedString(word).view())];
    if (number == 0) {
        ensure(words_ < roles_.size(), "the index of words is full");
        number = static_cast<uint8_t>(words_++);
    }
    return roles_[number];
}

} // namespace nsap
