// The range and the templates of BIND's $GENERATE directive.
#pragma once

#include "base/result.h"

#include <cstdint>
#include <string_view>

namespace nsap {

struct GenerateRange {
    uint64_t first, last, step;

    uint64_t count() const { return (last - first) / step + 1; }
};

/// FIRST-LAST[/STEP]
Result<GenerateRange> parse_range(std::string_view text);
/// Appends `pattern` with each $ and ${OFFSET[,WIDTH[,BASE]]} replaced.
Result<void> expand(std::string_view pattern, uint32_t value, std::string& out);

} // namespace nsap
