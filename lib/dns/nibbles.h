// Converts between hex digits and the labels of a reverse name, eight digits at a time.
#pragma once

#include "base/text.h"

#include <bit>
#include <cstring>

namespace nsap {

// These vector types are the compiler's own, so the code works on any processor.
using EightBytes = uint8_t __attribute__((vector_size(8)));
using EightPairs = uint16_t __attribute__((vector_size(16)));
using TwoWords = uint64_t __attribute__((vector_size(16)));
using SixteenBytes = uint8_t __attribute__((vector_size(16)));

/// Writes "1.0.9.4." for 4901, and returns its end.
inline char* write_nibble_labels(char* out, std::string_view digits) {
    const size_t count = digits.size();
    if (count < 8) {
        for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
            *out++ = *digit;
            *out++ = '.';
        }
        return out;
    }
    // Pieces may overlap. Every NSAP then takes the same number of steps, which the processor can
    // predict.
    constexpr size_t digits_in_longest_nsap = 40;
    for (size_t wanted = 0; wanted < std::max(count, digits_in_longest_nsap); wanted += 8) {
        const size_t done = std::min(wanted, count - 8);
        uint64_t eight = 0;
        std::memcpy(&eight, digits.data() + count - 8 - done, 8);
        const auto reversed = std::bit_cast<SixteenBytes>(TwoWords{__builtin_bswap64(eight), 0});
        const SixteenBytes labels = __builtin_shufflevector(
            reversed, SixteenBytes{} + '.', 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
        std::memcpy(out + 2 * done, &labels, 16);
    }
    return out + 2 * count;
}

/// Reads `count` labels, eight or more, each with its dot. False if any is not one hex digit.
inline bool read_nibble_labels(const char* labels, size_t count, char* out) {
    constexpr SixteenBytes digit_places{255, 0, 255, 0, 255, 0, 255, 0,
                                        255, 0, 255, 0, 255, 0, 255, 0};
    constexpr int digit_shift = std::endian::native == std::endian::little ? 0 : 8;
    SixteenBytes valid = ~SixteenBytes{};
    for (size_t wanted = 0; wanted < count; wanted += 8) {
        const size_t done = std::min(wanted, count - 8);
        SixteenBytes text;
        std::memcpy(&text, labels + 2 * (count - 8 - done), 16);
        const SixteenBytes lower = text | 0x20;
        const auto hex = std::bit_cast<SixteenBytes>((text - '0' <= 9) | (lower - 'a' <= 5));
        valid &= (hex & digit_places) | (std::bit_cast<SixteenBytes>(text == '.') & ~digit_places);
        const auto digits =
            __builtin_convertvector(std::bit_cast<EightPairs>(lower) >> digit_shift, EightBytes);
        const uint64_t reversed = __builtin_bswap64(std::bit_cast<uint64_t>(digits));
        std::memcpy(out + done, &reversed, 8);
    }
    const auto halves = std::bit_cast<TwoWords>(valid);
    return (halves[0] & halves[1]) == ~uint64_t{0};
}

} // namespace nsap
