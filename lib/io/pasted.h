// Characters that come along, unseen, with text pasted from a page or a word processor.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace nsap {

/// The length of the no-break or typographic space that starts the text, or 0.
size_t odd_space_length(std::string_view text);
/// Likewise for a zero-width character.
size_t zero_width_length(std::string_view text);
/// Likewise for what grep --color and terminals leave: ESC [ ... m, and ESC [ K.
size_t colour_code_length(std::string_view text);

/// A line with odd spaces made plain, curly quotes and box drawing made ASCII, and zero-width
/// characters and colour codes gone.
class CleanLine {
public:
    /// The result lasts until the next call, and no longer than `line`.
    std::string_view clean(std::string_view line);
    /// The stretch of the original line that `part`, a view of the result, came from.
    std::string_view original(std::string_view part) const;

private:
    std::string_view replace_odd_characters(std::string_view line);

    std::string_view line_;
    bool changed_ = false;
    std::string text_;
    std::vector<uint32_t> offsets_; // into the line, for each byte of text_
};

} // namespace nsap
