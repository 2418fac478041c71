// What every syntax of configuration yields, whatever the vendor.
#pragma once

#include "io/place.h"

#include <functional>
#include <span>
#include <vector>

namespace nsap {

/// No path that matters is longer, in bytes, and a bound keeps deep nesting from costing time.
constexpr size_t longest_path = 512;

/// Its path and values are the words of `block`, then those of `text`.
struct Statement {
    enum class Form : uint8_t { indented, braces, command, pairs };
    enum class Verb : uint8_t {
        set,
        remove,
        deactivate,
        activate,
        mention, // a remark, or what was typed at a prompt
    };

    Form form;
    Verb verb;
    std::string_view block;
    std::string_view text;
    Place place;
    /// Where nothing is indented: an earlier line, which may or may not be its block.
    std::string_view mode{};
};

using StatementSink = std::function<void(const Statement&)>;
using Words = std::span<const std::string_view>;

/// The length of the ${...} or {{...}} that starts the text, or 0.
size_t template_length(std::string_view text);
bool is_template(std::string_view word);
/// The position just past the double quote that ends a string, or npos.
size_t string_end(std::string_view text, size_t from);
/// Appends the words up to any comment, without their quotes, brackets and leading slash.
void split_words(std::string_view text, std::vector<std::string_view>& words);

/// Words in any letter case. Most others are turned away by their first letter and length.
class WordSet {
public:
    constexpr WordSet() = default;
    /// The list is separated by blanks, and must outlive the set.
    constexpr explicit WordSet(std::string_view list) : list_(list) {
        for (size_t at = 0, end = 0; at < list.size(); at = end + 1) {
            end = std::min(list.find(' ', at), list.size());
            lengths_[list[at] & 31] |= uint32_t{1} << ((end - at) & 31);
        }
    }

    bool may_hold(char first, size_t length) const {
        return (lengths_[first & 31] >> (length & 31) & 1) != 0;
    }
    bool operator()(std::string_view word) const {
        return !word.empty() && may_hold(word[0], word.size()) && is_one_of(word, list_);
    }

private:
    std::string_view list_;
    std::array<uint32_t, 32> lengths_{};
};

} // namespace nsap
