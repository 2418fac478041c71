// A reverse name has one label for each hex digit, last digit first.
#pragma once

#include "address/address.h"
#include "base/block.h"

namespace nsap {

/// Writes "1.0.9.4." for 4901, and returns its end.
inline char* write_nibble_labels(char* out, std::string_view digits) {
#pragma GCC unroll 8
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
        *out++ = *digit;
        *out++ = '.';
    }
    return out;
}

/// Reads the labels of one digit that begin the text, each with its dot, for as long as the address
/// has room. Appends their digits to it, and returns the number of bytes read.
inline size_t read_nibble_labels(std::string_view text, Address& out) {
    const size_t start = out.digits().size();
    const size_t most = std::min(text.size() / 2, Address::max_digits - start);
    const char* labels = text.data();
    size_t count = 0;
    for (size_t found = block_size / 2; found == block_size / 2 && count < most; count += found) {
        constexpr uint64_t even_bytes = 0x5555555555555555;
        const Block block(text, 2 * count);
        found = first_bit(~(hex_bits(block) & block.any_of('.') >> 1) & even_bytes) / 2;
    }
    count = std::min(count, most);
    char* digits = out.buffer() + start;

#pragma GCC unroll 8
    for (size_t i = 0; i < count; ++i)
        digits[i] = lower_hex_digit(labels[2 * (count - 1 - i)]);
    out.resize(start + count);
    return 2 * count;
}

} // namespace nsap
