// 64 bytes of text, classified at once, so that a reader walks bit masks and not bytes.
// SSE2 is part of x86-64, so it needs no choice at run time.
#pragma once

#include "base/padded_text.h"

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace nsap {

constexpr size_t block_size = 64;
using BlockBytes = std::span<const char, block_size>;

/// The block may reach into the padding, and may begin as far as one block past the text.
inline BlockBytes block_at(PaddedText text, size_t at) {
    static_assert(PaddedText::padding >= 2 * block_size);
    return BlockBytes(text.data() + at, block_size);
}

/// In each mask, bit N is for byte N.
class PortableBlock {
public:
    explicit PortableBlock(PaddedText text, size_t at = 0) : PortableBlock(block_at(text, at)) {}
    explicit PortableBlock(BlockBytes bytes) {
        std::memcpy(bytes_.data(), bytes.data(), block_size);
    }

    template <class... Chars>
    uint64_t any_of(Chars... wanted) const {
        return where([=](char c) { return ((c == wanted) || ...); });
    }
    /// Both bounds are ASCII.
    uint64_t within(char low, char high) const {
        return where([=](char c) { return c >= low && c <= high; });
    }
    uint64_t non_ascii() const {
        return where([](char c) { return (c & 0x80) != 0; });
    }
    /// For any other class of bytes. `test` takes `auto`, sees signed bytes, and joins its
    /// comparisons with | and &, so that it serves for a vector of bytes too.
    template <class Test>
    uint64_t where(Test test) const {
        uint64_t mask = 0;
        for (size_t at = 0; at < block_size; ++at)
            mask |= static_cast<uint64_t>(test(static_cast<signed char>(bytes_[at]))) << at;
        return mask;
    }

private:
    std::array<char, block_size> bytes_;
};

#ifdef __SSE2__
class Block {
public:
    explicit Block(PaddedText text, size_t at = 0) : Block(block_at(text, at)) {}
    explicit Block(BlockBytes bytes)
        : a_(load(&bytes[0])), b_(load(&bytes[16])), c_(load(&bytes[32])), d_(load(&bytes[48])) {}

    template <class... Chars>
    uint64_t any_of(Chars... wanted) const {
        return gather(
            [=](__m128i part) { return (_mm_cmpeq_epi8(part, _mm_set1_epi8(wanted)) | ...); });
    }
    uint64_t within(char low, char high) const {
        // Shift the range to the bottom of the signed bytes, where one comparison finds it.
        const __m128i shift = _mm_set1_epi8(static_cast<char>(0x80 - low));
        const __m128i limit = _mm_set1_epi8(static_cast<char>(0x80 + high - low + 1));
        return gather(
            [=](__m128i part) { return _mm_cmpgt_epi8(limit, _mm_add_epi8(part, shift)); });
    }
    uint64_t non_ascii() const {
        return gather([](__m128i part) { return part; });
    }
    template <class Test>
    uint64_t where(Test test) const {
        using Bytes [[gnu::vector_size(16)]] = signed char;
        return gather([=](__m128i part) { return __m128i(test(Bytes(part))); });
    }

private:
    static __m128i load(const char* text) {
        return _mm_loadu_si128(reinterpret_cast<const __m128i*>(text));
    }
    template <class Test>
    uint64_t gather(Test test) const {
        const auto bits = [test](__m128i part) {
            return static_cast<uint64_t>(_mm_movemask_epi8(test(part)));
        };
        return bits(a_) | bits(b_) << 16 | bits(c_) << 32 | bits(d_) << 48;
    }

    __m128i a_, b_, c_, d_;
};
#else
using Block = PortableBlock;
#endif

/// The bits of the first `count` bytes, or all of them.
constexpr uint64_t first_bytes(size_t count) {
    return count >= block_size ? ~uint64_t{0} : (uint64_t{1} << count) - 1;
}

/// Clears the lowest bit of a mask that has one, and returns its position.
constexpr size_t take_bit(uint64_t& mask) {
    const auto position = static_cast<unsigned>(__builtin_ctzll(mask));
    mask &= mask - 1;
    return position;
}

/// The position of the lowest bit; `block_size` if there is none.
constexpr size_t first_bit(uint64_t mask) { return static_cast<size_t>(std::countr_zero(mask)); }

} // namespace nsap
