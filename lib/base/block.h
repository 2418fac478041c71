// Up to 64 bytes of text, classified at once, so that a reader walks bit masks and not bytes.
// SSE2 is part of x86-64, so it needs no choice at run time.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace nsap {

constexpr size_t block_size = 64;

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

/// The bytes of a text from `at` on. In each mask, bit N is for byte N of them, and no bit is set
/// past the text's end.
class PortableBlock {
public:
    explicit PortableBlock(std::string_view text, size_t at = 0)
        : bytes_(text.substr(at, block_size)) {}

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
        for (size_t at = 0; at < bytes_.size(); ++at)
            mask |= static_cast<uint64_t>(test(static_cast<signed char>(bytes_[at]))) << at;
        return mask;
    }

private:
    std::string_view bytes_;
};

#ifdef __SSE2__
/// As PortableBlock. Its four vectors overlap if the text is short, so that it never reads past the
/// end. Once its functions are inlined, a whole block costs nothing for that.
class Block {
public:
    [[gnu::always_inline]] explicit Block(std::string_view text, size_t at = 0)
        : present_(first_bytes(text.size() - at)) {
        std::array<char, width> copy{};
        if (text.size() < width) {
            std::copy(text.begin(), text.end(), copy.begin());
            text = {copy.data(), width};
        }
        const size_t last = text.size() - width;
        const size_t first = std::min(at, last);
        const auto load = [=](size_t wanted) {
            const size_t offset = std::min(wanted, last - first);
            const char* bytes = text.data() + first + offset;
            return Part{_mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes)), offset};
        };
        parts_ = {load(0), load(width), load(2 * width), load(3 * width)};
        surplus_ = at - first;
    }

    template <class... Chars>
    [[gnu::always_inline]] uint64_t any_of(Chars... wanted) const {
        return gather(
            [=](__m128i part) { return (_mm_cmpeq_epi8(part, _mm_set1_epi8(wanted)) | ...); });
    }
    [[gnu::always_inline]] uint64_t within(char low, char high) const {
        // Shift the range to the bottom of the signed bytes, where one comparison finds it.
        const __m128i shift = _mm_set1_epi8(static_cast<char>(0x80 - low));
        const __m128i limit = _mm_set1_epi8(static_cast<char>(0x80 + high - low + 1));
        return gather(
            [=](__m128i part) { return _mm_cmpgt_epi8(limit, _mm_add_epi8(part, shift)); });
    }
    [[gnu::always_inline]] uint64_t non_ascii() const {
        return gather([](__m128i part) { return part; });
    }
    template <class Test>
    [[gnu::always_inline]] uint64_t where(Test test) const {
        using Bytes [[gnu::vector_size(width)]] = signed char;
        return gather([=](__m128i part) { return __m128i(test(Bytes(part))); });
    }

private:
    static constexpr size_t width = 16;
    struct Part {
        __m128i bytes;
        size_t offset;
    };

    template <class Test>
    [[gnu::always_inline]] uint64_t gather(Test test) const {
        const auto bits = [test](const Part& part) {
            return static_cast<uint64_t>(_mm_movemask_epi8(test(part.bytes))) << part.offset;
        };
        const uint64_t all = bits(parts_[0]) | bits(parts_[1]) | bits(parts_[2]) | bits(parts_[3]);
        return all >> surplus_ & present_;
    }

    std::array<Part, 4> parts_;
    size_t surplus_; // bytes that were loaded from before `at`
    uint64_t present_;
};
#else
using Block = PortableBlock;
#endif

[[gnu::always_inline]] inline uint64_t hex_bits(const Block& block) {
    return block.within('0', '9') | block.within('a', 'f') | block.within('A', 'F');
}

/// As find_first_of(), but it returns the size of the text if there is none.
template <char... Wanted>
size_t find_any(std::string_view text) {
    for (size_t at = 0; at < text.size(); at += block_size)
        if (const uint64_t found = Block(text, at).any_of(Wanted...))
            return at + first_bit(found);
    return text.size();
}

} // namespace nsap
