#include "formats/config/word_index.h"

#include "base/block.h"

namespace nsap {
namespace {

/// The syntaxes or the interpreter act on these words, whatever the rules say.
constexpr std::string_view command_words =
    "banner header hostname end-group deactivate activate rename replace wildcard edit";
constexpr std::string_view negation_words = "no undo default delete";

} // namespace

uint64_t word_key(PaddedText word) {
    static constexpr auto masks = std::to_array<uint8_t>(
        {0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0, 0, 0, 0, 0, 0, 0, 0});
    // The mask drops the letter case, and the bytes that follow a short word.
    uint64_t start = 0;
    uint64_t mask = 0;
    std::memcpy(&start, word.data(), 8);
    std::memcpy(&mask, &masks[8 - std::min<size_t>(word.size(), 8)], 8);
    return (start & mask) + (word.size() << 5);
}

WordIndex::WordIndex() {
    for (auto list = command_words; !list.empty();)
        insert(take_word(list), {0, 0, WordRoles::command | WordRoles::may_begin_nested_line});
    for (auto list = negation_words; !list.empty();)
        insert(take_word(list), {0, 0, WordRoles::negation | WordRoles::may_begin_nested_line});
    insert("set", {0, 0, WordRoles::may_begin_nested_line});
    required_steps_.fill(~uint64_t{0});
}

void WordIndex::add_rule(const PathPattern& pattern) {
    for (const auto word : pattern.vocabulary())
        insert(word, {0, 0, WordRoles::may_begin_nested_line});

    uint64_t required = 0;
    for (const Words choices : pattern.required_words()) {
        const uint64_t step = bit_of_step(choices);
        required |= step;
        for (const auto word : choices)
            insert(word, {0, step});
    }
    const size_t rule = rules_++ % required_steps_.size();
    required_steps_[rule] &= required;
    for (const auto keyword : pattern.keywords())
        insert(keyword, {uint64_t{1} << rule});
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

size_t WordIndex::first_slot_for(uint64_t key) {
    constexpr uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    return key * golden_ratio >> (64 - std::countr_zero(slots));
}

/// The slot that holds the key, or the empty slot where it belongs.
size_t WordIndex::slot_for(uint64_t key) const {
    size_t slot = first_slot_for(key);
    while (keys_[slot] != 0 && keys_[slot] != key)
        slot = (slot + 1) % slots;
    return slot;
}

/// The first word of a path may have a slash before it.
void WordIndex::insert(std::string_view word, const WordRoles& roles) {
    for (const std::string_view slash : {"", "/"}) {
        const uint64_t key = word_key(PaddedString(concat(slash, word)).view());
        const size_t slot = slot_for(key);
        if (std::exchange(keys_[slot], key) == 0)
            ensure(++words_ < slots / 2, "the index of words is full");
        roles_[slot].add(roles);
    }
}

} // namespace nsap
