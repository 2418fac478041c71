#pragma once

#include "base/text.h"

namespace nsap {

/// The values are SGR codes.
enum class TextStyle { bold = 1, faint = 2, red = 31, green = 32, yellow = 33, cyan = 36 };

inline std::string painted(std::string_view text, TextStyle style, bool colour = true) {
    return colour ? concat("\x1b[", static_cast<int>(style), 'm', text, "\x1b[0m")
                  : std::string(text);
}

} // namespace nsap
