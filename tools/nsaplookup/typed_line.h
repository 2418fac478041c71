// Decides whether a line at the prompt holds questions, or is pasted text to annotate.
#pragma once

#include "settings.h"

namespace nsap {

/// The words of a list that has blanks or commas between them.
std::vector<std::string_view> words_in_list(std::string_view text);

/// The parts of the line to look up, each as an operand would be. Empty for pasted text.
std::vector<std::string_view> questions_in(std::string_view line, const QueryParser& parser,
                                           const LookupSettings& settings);

} // namespace nsap
