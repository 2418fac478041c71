// Nearly every line of a configuration says nothing of names or NETs. This tells so unparsed.
#pragma once

#include "formats/config/rules.h"
#include "formats/config/syntax_indented.h"

namespace nsap {

/// Lets the syntax pass over a line that can mean nothing to any syntax or rule; false for another.
/// It reads up to a block past the line's end.
bool sift(std::string_view line, const Rules& rules, IndentedSyntax& syntax);

} // namespace nsap
