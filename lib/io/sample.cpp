#include "io/sample.h"

#include "base/text.h"
#include "io/pasted.h"

namespace nsap {

Sample::Sample(std::string_view start, size_t most_lines, std::string_view comment_marks)
    : text_(start) {
    CleanLine cleaner;
    lines_.reserve(sample_lines);
    while (!start.empty() && lines_.size() < most_lines) {
        for (auto feed_line = take_until(start, '\n'); !feed_line.empty();) {
            const auto raw = take_until(feed_line, '\r');
            auto line = cleaner.clean(raw);
            if (const auto text = trim(line);
                text.empty() ||
                std::count(comment_marks.begin(), comment_marks.end(), text[0]) > 0 ||
                lines_.size() == most_lines)
                continue;
            if (line.data() != raw.data())
                line = {cleaned_.emplace_back(line.begin(), line.end()).data(), line.size()};
            lines_.push_back(line);
        }
    }
}

} // namespace nsap
