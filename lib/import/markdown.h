// Splitting Markdown into its tables and code blocks.
#pragma once

#include "hosts/claims.h"
#include "io/place.h"

#include <vector>

namespace nsap {

/// Whether the text begins with a code fence, or is named .md and has a fence or a table.
bool is_markdown(std::string_view start, std::string_view file_name);

/// The prose between the parts is left out, and so are the fences. Comments are claimed.
std::vector<TextPart> split_markdown(const TextPart& file, Claims& claims);

} // namespace nsap
