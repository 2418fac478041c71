#pragma once

#include "base/text.h"
#include "io/place.h"

namespace nsap {

/// Whole lines out of a file that is in memory.
struct TextPart {
    std::string_view text;
    Place start;
};

} // namespace nsap
