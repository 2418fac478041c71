// Splitting a saved terminal session at its prompts.
#pragma once

#include "io/place.h"

#include <optional>
#include <vector>

namespace nsap {

enum class PromptPosition { none, first_line, later };

/// Only a prompt with a command such as "show" counts, since other text may look like a prompt.
PromptPosition find_first_prompt(std::string_view start);

/// The text between one prompt and the next.
struct SessionPart {
    TextPart output;
    uint64_t last_line;
    std::string device;  // text before the first prompt belongs to the device of that prompt
    std::string command; // from the line above the output; empty before the first prompt
};

std::vector<SessionPart> split_session(const TextPart& file);

/// The text as the screen showed it, if a pager has rubbed out its own prompts with backspaces.
std::optional<std::string> without_pager_prompts(std::string_view text);

} // namespace nsap
