#pragma once

#include "base/text.h"

#include <cstdio>
#include <cstdlib>
#include <map>

#define REQUIRE(condition) require(static_cast<bool>(condition), #condition)

inline void require(bool holds, const char* condition) {
    if (!holds) {
        std::fprintf(stderr, "does not hold: %s\n", condition);
        std::abort();
    }
}

using FuzzTarget = void (*)(std::string_view input);

/// One program holds them all, by the names of their folders in seeds/.
inline std::map<std::string_view, FuzzTarget> fuzz_targets;

#define FUZZ_TARGET(name)                                                                          \
    static void fuzz_##name(std::string_view input);                                               \
    [[maybe_unused]] static const auto listed_##name = fuzz_targets.emplace(#name, fuzz_##name);   \
    static void fuzz_##name(std::string_view input)

/// Whole lines, with nothing in them that a terminal would act on.
inline bool is_safe_text(std::string_view text) {
    while (!text.empty())
        if (const auto line = nsap::take_until(text, '\n'); nsap::printable(line) != line)
            return false;
    return true;
}
