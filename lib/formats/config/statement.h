// What every syntax of configuration yields, whatever the vendor.
#pragma once

#include "formats/config/word_set.h"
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

} // namespace nsap
