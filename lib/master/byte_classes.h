// Classifies 64 bytes of a master file at once, so that ordinary lines split without a branch for
// each byte. SSE2 is part of x86-64, so it needs no choice at run time.
#pragma once

#include "base/text.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace nsap {

/// Bit N is for byte N.
struct ByteClasses {
    uint64_t blanks = 0;
    uint64_t special = 0; // ; ( ) " \ and all that is not printable ASCII or a tab

    friend bool operator==(const ByteClasses&, const ByteClasses&) = default;
};

inline ByteClasses classify_portably(const char* bytes) {
    ByteClasses classes;
    for (unsigned i = 0; i < 64; ++i) {
        const auto c = static_cast<signed char>(bytes[i]);
        classes.blanks |= static_cast<uint64_t>(is_blank(bytes[i])) << i;
        classes.special |=
            static_cast<uint64_t>((c < ' ' && c != '\t') || contains(";()\"\\", bytes[i])) << i;
    }
    return classes;
}

inline ByteClasses classify(const char* bytes) {
#ifdef __SSE2__
    ByteClasses classes;
#pragma GCC unroll 4
    for (unsigned at = 0; at < 64; at += 16) {
        const __m128i chunk = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + at));
        const auto is = [chunk](char c) { return _mm_cmpeq_epi8(chunk, _mm_set1_epi8(c)); };
        const auto bits = [at](__m128i found) {
            return static_cast<uint64_t>(_mm_movemask_epi8(found)) << at;
        };
        const __m128i unprintable =
            _mm_andnot_si128(is('\t'), _mm_cmplt_epi8(chunk, _mm_set1_epi8(' ')));
        classes.blanks |= bits(is(' ') | is('\t'));
        classes.special |= bits(unprintable | is(';') | is('(') | is(')') | is('"') | is('\\'));
    }
    return classes;
#else
    return classify_portably(bytes);
#endif
}

} // namespace nsap
