// The words of a master file (RFC 1035 section 5.1), one record or directive at a time.
#pragma once

#include "io/line_reader.h"

#include <optional>
#include <span>

namespace nsap {

/// A view into Entry::raw, with escapes as they stand. It has a LineReader's padding.
struct Token {
    std::string_view text;
    bool quoted = false;

    std::string_view with_quotes() const {
        return quoted ? std::string_view(text.data() - 1, text.size() + 2) : text;
    }
};

struct Entry {
    std::string_view raw;          // every byte of its lines
    std::span<const Token> tokens; // none for a blank line or a comment
    bool indented = false;
    Place place;
    std::optional<Problem> problem;
};

class EntryReader {
public:
    explicit EntryReader(LineReader& lines) : lines_(lines) { entry_.place = lines.place(); }

    /// Null at the end. The entry lasts until the next call. Throws a Failure for one over the
    /// limit.
    const Entry* next();

private:
    enum class State { words, quotes, comment };

    void begin();
    size_t scan(std::string_view text);
    void add_words(const char* block, uint64_t letters);
    size_t read_special(std::string_view rest);
    bool is_open() const { return (depth_ > 0 || state_ == State::quotes) && !entry_.problem; }
    const Entry* read_from_copy();
    void make_room();

    LineReader& lines_;
    Entry entry_;
    std::string copy_;
    std::vector<Token> tokens_{2 * block_size};
    Token* next_token_ = nullptr;
    const char* word_end_ = nullptr; // letters that begin here belong to the last token
    size_t depth_ = 0;
    State state_ = State::words;
};

} // namespace nsap
