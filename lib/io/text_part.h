#pragma once

#include "base/padded_text.h"
#include "io/place.h"

namespace nsap {

/// Whole lines out of a file that is in memory.
struct TextPart {
    PaddedText text;
    Place start;
};

} // namespace nsap
