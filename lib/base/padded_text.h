#pragma once

#include "base/result.h"

#include <string>
#include <string_view>

namespace nsap {

/// A view of text that is followed in memory by at least `padding` initialised bytes. Only such
/// text may be read past its end, as code that loads a whole Block at a time does.
class PaddedText : public std::string_view {
public:
    static constexpr size_t padding = 128;

    constexpr PaddedText() : std::string_view(zeros) {}
    /// For the owner of a buffer, which vouches for the padding after `text`.
    static constexpr PaddedText in_padded_buffer(std::string_view text) { return PaddedText(text); }

    constexpr PaddedText substr(size_t start, size_t count = npos) const {
        return PaddedText(std::string_view::substr(start, count));
    }
    /// Gives `view`, which must lie within this text, its padding back.
    constexpr PaddedText part(std::string_view view) const {
        if (view.empty())
            return {};
        ensure(view.data() >= data() && view.data() + view.size() <= data() + size(),
               "a view lies outside its padded text");
        return PaddedText(view);
    }

private:
    static constexpr char zeros[padding] = {}; // NOLINT(modernize-avoid-c-arrays)

    constexpr explicit PaddedText(std::string_view text) : std::string_view(text) {}
};

/// A copy of some text, with padding after it.
class PaddedString {
public:
    explicit PaddedString(std::string_view text = {}) { assign(text); }

    void assign(std::string_view text) { bytes_.assign(text).append(PaddedText::padding, '\0'); }
    void append(std::string_view text) { bytes_.insert(size(), text); }

    size_t size() const { return bytes_.size() - PaddedText::padding; }
    PaddedText view() const { return PaddedText::in_padded_buffer({bytes_.data(), size()}); }

private:
    std::string bytes_;
};

} // namespace nsap
