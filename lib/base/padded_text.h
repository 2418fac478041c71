#pragma once

#include "base/block.h"

#include <string_view>

namespace nsap {

/// A view of text that is followed in memory by at least `padding` initialised bytes. Only such
/// text may be read past its end, as the filters' fast loop and the zone tokenizer do.
class PaddedText : public std::string_view {
public:
    static constexpr size_t padding = 128;

    constexpr PaddedText() : std::string_view(zeros) {}
    /// For the owner of a buffer, which vouches for the padding after `text`.
    static constexpr PaddedText in_padded_buffer(std::string_view text) { return PaddedText(text); }

    constexpr PaddedText substr(size_t start, size_t count = npos) const {
        return PaddedText(std::string_view::substr(start, count));
    }
    /// A whole block, which may reach into the padding. It is quicker to load than a part of one.
    Block block(size_t at = 0) const { return Block(std::string_view(data() + at, block_size)); }

private:
    static constexpr char zeros[padding] = {}; // NOLINT(modernize-avoid-c-arrays)

    constexpr explicit PaddedText(std::string_view text) : std::string_view(text) {}
};

} // namespace nsap
