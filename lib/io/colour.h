#pragma once

#include "base/text.h"

namespace nsap {

/// The values are SGR codes.
enum class Ink { bold = 1, faint = 2, red = 31, green = 32, yellow = 33, cyan = 36 };

inline std::string painted(std::string_view text, Ink ink, bool colour = true) {
    return colour ? concat("\x1b[", static_cast<int>(ink), 'm', text, "\x1b[0m")
                  : std::string(text);
}

} // namespace nsap
