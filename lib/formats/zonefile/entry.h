// Splits a master file into entries and their words. An entry is a record, a directive or a line
// with neither (RFC 1035 section 5.1). Parentheses let it go on over several lines.
#pragma once

#include "io/line_ends.h"
#include "io/line_reader.h"

#include <optional>
#include <span>

namespace nsap {

/// A word or a quoted string, as a view into ZoneEntry::raw. Its escapes are not decoded.
struct Token {
    PaddedText text;
    bool quoted = false;

    std::string_view with_quotes() const {
        if (!quoted)
            return text;
        return {text.data() - 1, text.size() + 2};
    }
};

struct ZoneEntry {
    std::string_view raw;          // every byte of its lines
    std::span<const Token> tokens; // none for a blank line or a comment
    bool indented = false;
    Place place; // of its first line
    std::optional<Problem> problem;
    uint64_t last_line = 0;

    bool is_directive() const {
        return !indented && !tokens.empty() && !tokens[0].quoted && tokens[0].text.starts_with('$');
    }
    std::string_view first_line() const { return line_around(raw, 0); }
    /// For an entry with no tokens: its comment from the semicolon on, or nothing.
    std::string_view comment() const {
        const auto line = first_line();
        return line.substr(std::min(line.find(';'), line.size()));
    }
};

class EntryReader {
public:
    explicit EntryReader(LineReader& lines) : EntryReader(lines, lines.place().file) {}
    /// For lines that were copied from `file`.
    EntryReader(LineReader& lines, std::string_view file) : lines_(lines) {
        entry_.place.file = file;
    }

    /// Null at the end. The entry lasts until the next call. Throws a Failure for an entry that is
    /// over the limit of length.
    const ZoneEntry* next();

private:
    enum class State { words, quotes, comment };

    void begin_entry();
    size_t scan_line(PaddedText text);
    void add_words(const char* block, uint64_t letters);
    size_t read_special(std::string_view rest);
    size_t read_special_in_quotes(std::string_view rest);
    size_t read_unusual_byte(std::string_view rest);
    bool is_unfinished() const {
        return (open_parentheses_ > 0 || state_ == State::quotes) && !entry_.problem;
    }
    const ZoneEntry* read_from_copy();
    void grow_tokens();

    LineReader& lines_;
    ZoneEntry entry_;
    std::string copy_;
    std::vector<Token> tokens_{2 * block_size};
    Token* next_token_ = nullptr;
    const char* word_end_ = nullptr; // letters that begin here belong to the last token
    size_t open_parentheses_ = 0;
    State state_ = State::words;
};

} // namespace nsap
