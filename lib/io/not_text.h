#pragma once

#include "base/result.h"

#include <optional>
#include <string_view>

namespace nsap {

/// If the start of a file shows a binary format: which, and how to get text from it.
std::optional<Problem> why_not_text(std::string_view start);

} // namespace nsap
