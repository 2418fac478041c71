// What every syntax of configuration yields, whatever the vendor.
#pragma once

#include "base/result.h"
#include "base/text.h"
#include "hosts/claims.h"
#include "io/place.h"

#include <array>
#include <functional>
#include <span>
#include <vector>

namespace nsap {

/// A small hash set of keywords, which match in any letter case. Their text must outlive the set.
template <size_t Slots = 64>
class WordSet {
public:
    /// The list is separated by blanks.
    constexpr explicit WordSet(std::string_view list = {}) {
        for (size_t at = 0, end = 0; at < list.size(); at = end + 1) {
            end = std::min(list.find(' ', at), list.size());
            insert(list.substr(at, end - at));
        }
    }

    constexpr void insert(std::string_view word) {
        std::string_view& slot = slots_[slot_of(word)];
        size_ += slot.empty() ? 1 : 0;
        ensure(size_ < Slots, "a set of words is full");
        slot = word;
    }
    constexpr bool operator()(std::string_view word) const {
        return !word.empty() && !slots_[slot_of(word)].empty();
    }

private:
    /// The slot that holds the word, or the empty slot where it belongs.
    constexpr size_t slot_of(std::string_view word) const {
        size_t slot = ((word.front() & 31U) * 37 + (word.back() & 31U) * 11 + word.size()) % Slots;
        while (!slots_[slot].empty() && !equal_fold(slots_[slot], word))
            slot = (slot + 1) % Slots;
        return slot;
    }

    std::array<std::string_view, Slots> slots_{};
    size_t size_ = 0;
};

/// No path that matters has more bytes than this. The bound keeps deep nesting from costing time.
constexpr size_t longest_path = 512;

/// A statement's path and values are the words of `block`, followed by those of `text`.
struct Statement {
    enum class Form : uint8_t { indented, braces, command, pairs };
    enum class Verb : uint8_t {
        set,
        remove,
        deactivate,
        activate,
        edit,    // it may change earlier statements, in a way that is not followed here
        mention, // it follows a label or a prompt, so it may never have been configured
    };

    Form form;
    Verb verb;
    std::string_view block; // the first line of each enclosing block
    std::string_view text;
    Place place;
    /// Where nothing is indented, this is an earlier line that may have opened the block.
    std::string_view mode{};
    uint64_t continuation_lines = 0;

    LineRange lines() const { return {place.line, place.line + continuation_lines}; }
};

/// The first line of each open block, from the outermost inwards. Lines are cut or left out once
/// the text is much longer than any path that matters.
class BlockPath {
public:
    std::string_view text() const { return {text_.data(), size_}; }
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

    std::array<char, capacity> text_{};
    size_t size_ = 0;
};

using StatementSink = std::function<void(const Statement&)>;
using Words = std::span<const std::string_view>;

/// The length of the ${...} or {{...}} that starts the text, or 0.
size_t template_length(std::string_view text);
bool is_template(std::string_view word);
/// The position just past the double quote that ends a string, or npos.
size_t string_end(std::string_view text, size_t from);
/// Appends the words, without their quotes, brackets and leading slash. Returns the text that
/// stands before any comment.
std::string_view split_statement(std::string_view text, std::vector<std::string_view>& words);

} // namespace nsap
