// The start of a file, from which its kind and its columns are chosen.
#pragma once

#include "base/text.h"

#include <string>
#include <string_view>
#include <vector>

namespace nsap {

constexpr size_t sample_lines = 100;

class Sample {
public:
    /// `start` must outlive the sample.
    explicit Sample(std::string_view start, size_t most_lines = sample_lines);
    Sample(const Sample&) = delete;
    Sample& operator=(const Sample&) = delete;

    /// The name of its file, whose suffix may say what the format is. Empty if it has none.
    std::string_view file_name{};

    /// Set for a file that will be skipped if it is a table with no addresses, which is slow to
    /// tell.
    bool may_skip_table = false;

    /// All the text that is at hand, as it came.
    std::string_view text() const { return text_; }
    /// Its first lines that are neither blank nor begin with '#', ';' or '!', cleaned of what
    /// pasting leaves.
    const std::vector<std::string_view>& lines() const { return lines_; }

private:
    std::string_view text_;
    std::vector<std::string_view> lines_;
    std::vector<std::vector<char>> cleaned_;
};

} // namespace nsap
