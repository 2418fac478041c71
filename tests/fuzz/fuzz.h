#pragma once

#include "base/text.h"

#include <cstdio>
#include <cstdlib>

/// Each target defines this; entry.cpp or replay.cpp calls it.
void fuzz(std::string_view input);

#define REQUIRE(condition) require(static_cast<bool>(condition), #condition)

inline void require(bool holds, const char* condition) {
    if (!holds) {
        std::fprintf(stderr, "does not hold: %s\n", condition);
        std::abort();
    }
}

/// Whole lines, with nothing in them that a terminal would act on.
inline bool is_safe_text(std::string_view text) {
    while (!text.empty())
        if (const auto line = nsap::take_until(text, '\n'); nsap::printable(line) != line)
            return false;
    return true;
}
