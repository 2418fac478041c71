#include "io/line_ends.h"

#include "base/block.h"

namespace nsap {

size_t count_line_ends(std::string_view text) {
    size_t count = 0;
    for (size_t at = 0; at < text.size(); at += block_size)
        count += std::popcount(Block(text, at).any_of('\n'));
    for (size_t at = text.find('\r'); at != npos; at = text.find('\r', at + 1))
        if (!text.substr(at + 1).starts_with('\n'))
            ++count;
    return count;
}

std::string_view take_line(std::string_view& text) {
    const auto line = text.substr(0, find_any<'\n', '\r'>(text));
    const size_t end_length = text.substr(line.size()).starts_with("\r\n") ? 2 : 1;
    text = text.substr(std::min(line.size() + end_length, text.size()));
    return line;
}

std::string_view line_around(std::string_view text, size_t position) {

    const auto* here = text.begin() + position;
    return {std::find_if(std::reverse_iterator(here), text.rend(), is_line_end).base(),
            std::find_if(here, text.end(), is_line_end)};
}

} // namespace nsap
