#pragma once

#include "base/text.h"

namespace nsap {

/// Where some input stands. An operand has no file. The name outlives every reader: see Reporter.
struct Place {
    std::string_view file;
    uint64_t line = 0;

    /// FILE:LINE, or FILE alone for line 0.
    std::string text() const { return line == 0 ? concat(file) : concat(file, ':', line); }
};

/// Whole lines out of a file that is in memory.
struct TextPart {
    std::string_view text;
    Place start;
};

} // namespace nsap
