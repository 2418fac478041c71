#include "io/sample.h"

#include "io/line_ends.h"
#include "io/pasted.h"

namespace nsap {

Sample::Sample(std::string_view start, size_t most_lines) : text_(start) {
    CleanLine cleaner;
    lines_.reserve(sample_lines);
    while (!start.empty() && lines_.size() < most_lines) {
        const std::string_view raw = take_line(start);
        std::string_view line = cleaner.clean(raw);
        const auto* first = std::ranges::find_if_not(line, is_blank);
        if (first == line.end() || contains("#;!", *first))
            continue;
        if (line.data() != raw.data())
            line = {cleaned_.emplace_back(line.begin(), line.end()).data(), line.size()};
        lines_.push_back(line);
    }
}

} // namespace nsap
