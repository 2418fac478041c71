#include "formats/config/word_index.h"

#include "base/text.h"

#include <bit>
#include <cstring>

namespace nsap {

size_t WordIndex::slot_of(PaddedText word) {
    static constexpr auto case_masks = std::to_array<uint8_t>(
        {0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0, 0, 0, 0, 0, 0, 0, 0});
    // The mask drops the letter case, and the bytes that follow a short word.
    uint64_t start = 0;
    uint64_t mask = 0;
    std::memcpy(&start, word.data(), 8);
    std::memcpy(&mask, &case_masks[8 - std::min<size_t>(word.size(), 8)], 8);
    constexpr uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    return ((start & mask) + (word.size() << 5)) * golden_ratio >> (64 - std::countr_zero(slots));
}

WordRoles& WordIndex::insert(std::string_view word) {
    const auto* end =
        std::find_if(word.begin(), word.end(), [](char c) { return !is_letter(c) && c != '-'; });
    uint8_t& number = numbers_[slot_of(PaddedString({word.begin(), end}).view())];
    if (number == 0) {
        ensure(size_ < roles_.size(), "the index of words is full");
        number = static_cast<uint8_t>(size_++);
    }
    return roles_[number];
}

} // namespace nsap
