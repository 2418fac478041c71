#pragma once

#include "base/padded_text.h"
#include "formats/config/statement.h"

namespace nsap {

/// The first line of each open block, from the outermost inwards. Lines are cut or left out once
/// the text is much longer than any path that matters.
class BlockPath {
public:
    PaddedText text() const { return PaddedText::in_padded_buffer({text_.data(), size_}); }
    size_t size() const { return size_; }
    bool is_full() const { return size_ == capacity; }

    void push(std::string_view line) {
        if (is_full())
            return;
        size_ += line.copy(&text_[size_], capacity - size_ - 1);
        text_[size_++] = '\n';
    }
    /// `size` is what size() was earlier.
    void cut_back_to(size_t size) { size_ = std::min(size, size_); }

private:
    static constexpr size_t capacity = 2 * longest_path;

    std::array<char, capacity + PaddedText::padding> text_{};
    size_t size_ = 0;
};

} // namespace nsap
