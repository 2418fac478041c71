// The functions of plain.h for AVX2, which take about half the time of the portable ones.
// No branch here depends on an address's length, so a mixed list runs as fast as a uniform one.
#include "address/plain.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

#define NSAP_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))

namespace nsap::plain {
namespace {

static_assert(PaddedText::padding >= 96, "avx2_read_labels() loads three vectors of any text");

/// For each choice among eight bytes, the shuffle that gathers the chosen ones: in order, or in
/// reverse with a gap after each. An index with its top bit set yields zero.
constexpr auto make_shuffles(bool labels) {
    std::array<std::array<uint8_t, 16>, 256> shuffles{};
    for (unsigned chosen = 0; chosen < shuffles.size(); ++chosen) {
        shuffles[chosen].fill(0x80);
        size_t to = 0;
        for (unsigned step = 0; step < 8; ++step) {
            const unsigned from = labels ? 7 - step : step;
            if ((chosen >> from & 1) != 0)
                shuffles[chosen][(labels ? 2 : 1) * to++] = static_cast<uint8_t>(from);
        }
    }
    return shuffles;
}
alignas(16) constexpr auto digit_shuffles = make_shuffles(false);
alignas(16) constexpr auto label_shuffles = make_shuffles(true);

NSAP_AVX2 __m128i load16(const void* from) {
    return _mm_loadu_si128(static_cast<const __m128i*>(from));
}
NSAP_AVX2 __m256i load32(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
}
NSAP_AVX2 void store16(void* to, __m128i bytes) {
    _mm_storeu_si128(static_cast<__m128i*>(to), bytes);
}
NSAP_AVX2 uint64_t bits(__m256i matches) {
    return static_cast<uint32_t>(_mm256_movemask_epi8(matches));
}

NSAP_AVX2 __m256i within(__m256i bytes, char low, char high) {
    // Shift the range to the bottom of the signed bytes, where one comparison finds it.
    const __m256i shifted = _mm256_add_epi8(bytes, _mm256_set1_epi8(static_cast<char>(0x80 - low)));
    return _mm256_cmpgt_epi8(_mm256_set1_epi8(static_cast<char>(0x80 + high - low + 1)), shifted);
}

NSAP_AVX2 uint64_t hex_bits(__m256i bytes) {
    const __m256i lower = _mm256_or_si256(bytes, _mm256_set1_epi8(0x20));
    return bits(_mm256_or_si256(within(bytes, '0', '9'), within(lower, 'a', 'f')));
}

NSAP_AVX2 uint64_t dot_bits(__m256i bytes) {
    return bits(_mm256_cmpeq_epi8(bytes, _mm256_set1_epi8('.')));
}

/// The length of the plain hex with which the text begins, or 0. Sets a bit in `digits` for each of
/// its digits.
[[gnu::always_inline]] NSAP_AVX2 inline size_t scan(PaddedText text, uint64_t& digits) {
    const __m256i front = load32(text.data());
    const __m256i back = load32(text.data() + 32);
    const uint64_t hex = hex_bits(front) | hex_bits(back) << 32;
    const uint64_t dots = dot_bits(front) | dot_bits(back) << 32;
    const auto length =
        static_cast<unsigned>(std::min<size_t>(_tzcnt_u64(~(hex | dots)), text.size()));
    digits = _bzhi_u64(hex, length);
    return is_plain({text.data(), length}, _bzhi_u64(dots, length)) ? length : 0;
}

NSAP_AVX2 size_t avx2_read_hex(PaddedText text, Address& out) {
    uint64_t digits = 0;
    const size_t length = scan(text, digits);
    char* to = out.buffer();
#pragma GCC unroll 8
    for (size_t at = 0; at < longest_hex; at += 8) {
        const uint64_t chosen = digits >> at & 0xff;
        const __m128i gathered =
            _mm_shuffle_epi8(load16(text.data() + at), load16(&digit_shuffles[chosen]));
        store16(to, _mm_or_si128(gathered, _mm_set1_epi8(0x20)));
        to += _mm_popcnt_u64(chosen);
    }
    out.resize(static_cast<size_t>(to - out.buffer()));
    return length;
}

NSAP_AVX2 size_t avx2_write_labels(PaddedText text, char*& out) {
    uint64_t digits = 0;
    const size_t length = scan(text, digits);
    if (length == 0)
        return 0;
    const __m128i lower_and_dot = _mm_set1_epi16('.' << 8 | 0x20);
    char* to = out;
#pragma GCC unroll 8
    for (size_t done = 8; done <= longest_hex; done += 8) {
        const size_t at = longest_hex - done;
        const uint64_t chosen = digits >> at & 0xff;
        const __m128i gathered =
            _mm_shuffle_epi8(load16(text.data() + at), load16(&label_shuffles[chosen]));
        store16(to, _mm_or_si128(gathered, lower_and_dot));
        to += 2 * _mm_popcnt_u64(chosen);
    }
    out = to;
    return length;
}

/// How many labels begin the 32 bytes. PEXT would serve, but is slow on AMD before Zen 3.
NSAP_AVX2 inline size_t count_labels(const char* text) {
    const __m256i bytes = load32(text);
    const auto pairs = static_cast<uint32_t>(hex_bits(bytes) & dot_bits(bytes) >> 1);
    return _tzcnt_u32(~pairs & 0x55555555) / 2;
}

NSAP_AVX2 size_t avx2_read_labels(PaddedText text, Address& out) {
    size_t count = 0;
#pragma GCC unroll 3
    for (size_t done = 0; done < most_labels; done += 16)
        count += count_labels(text.data() + 2 * done) * static_cast<size_t>(count == done);
    count = std::min({count, most_labels, text.size() / 2});

    if (count < 16)
        return portable.read_labels(text, out);

    // Sixteen labels at a time from the end; the last piece may overlap the one before.
    const __m128i evens_reversed = _mm_setr_epi8(14, 12, 10, 8, 6, 4, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0);
#pragma GCC unroll 3
    for (size_t wanted = 0; wanted < most_labels; wanted += 16) {
        const size_t to = std::min(wanted, count - 16);
        const char* from = text.data() + 2 * (count - 16 - to);
        const __m128i digits =
            _mm_unpacklo_epi64(_mm_shuffle_epi8(load16(from + 16), evens_reversed),
                               _mm_shuffle_epi8(load16(from), evens_reversed));
        store16(out.buffer() + to, _mm_or_si128(digits, _mm_set1_epi8(0x20)));
    }
    out.resize(count);
    return 2 * count;
}

} // namespace

const Implementation* find_avx2() {
    static constexpr Implementation avx2{avx2_read_hex, avx2_write_labels, avx2_read_labels};
    __builtin_cpu_init(); // This is called before main(), when that may not have been done yet.
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") ? &avx2 : nullptr;
}

} // namespace nsap::plain

#else

const nsap::plain::Implementation* nsap::plain::find_avx2() { return nullptr; }

#endif
