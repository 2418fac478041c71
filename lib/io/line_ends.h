// Lines of text that is already in memory. They end as LineReader's do, at LF, CRLF or CR.
#pragma once

#include "base/text.h"

namespace nsap {

size_t count_line_ends(std::string_view text);

/// Removes the first line with its end, and returns it without.
std::string_view take_line(std::string_view& text);

/// The line that holds the byte at `position`, without its end.
std::string_view line_around(std::string_view text, size_t position);

} // namespace nsap
