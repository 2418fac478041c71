#pragma once

#include "base/result.h"
#include "base/text.h"

namespace nsap {

/// A small hash set of keywords, which match in any letter case. Their text must outlive the set.
template <size_t Slots = 64>
class WordSet {
public:
    /// The list is separated by blanks.
    constexpr explicit WordSet(std::string_view list = {}) {
        for (size_t at = 0, end = 0; at < list.size(); at = end + 1) {
            end = std::min(list.find(' ', at), list.size());
            insert(list.substr(at, end - at));
        }
    }

    constexpr void insert(std::string_view word) {
        std::string_view& slot = slots_[slot_of(word)];
        size_ += slot.empty() ? 1 : 0;
        ensure(size_ < Slots, "a set of words is full");
        slot = word;
    }
    constexpr bool operator()(std::string_view word) const {
        return !word.empty() && !slots_[slot_of(word)].empty();
    }

private:
    /// The slot that holds the word, or the empty slot where it belongs.
    constexpr size_t slot_of(std::string_view word) const {
        size_t slot = ((word.front() & 31U) * 37 + (word.back() & 31U) * 11 + word.size()) % Slots;
        while (!slots_[slot].empty() && !equal_fold(slots_[slot], word))
            slot = (slot + 1) % Slots;
        return slot;
    }

    std::array<std::string_view, Slots> slots_{};
    size_t size_ = 0;
};

} // namespace nsap
