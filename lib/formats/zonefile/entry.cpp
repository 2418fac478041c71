#include "formats/zonefile/entry.h"

#include "io/pasted.h"

namespace nsap {
namespace {

/// The length of the terminal's colour codes that start the text, or 0.
size_t colour_length(std::string_view text) {
    size_t length = 0;
    while (const size_t code = colour_code_length(text.substr(length)))
        length += code;
    return length;
}

bool begins_with_odd_space(std::string_view line) {
    while (const size_t invisible = zero_width_length(line) + colour_length(line))
        line.remove_prefix(invisible);
    return !line.empty() && (is_blank(line[0]) || odd_space_length(line) > 0);
}

inline bool is_indented(std::string_view line) {
    if (line.empty())
        return false;
    const bool is_printable_ascii = line[0] >= ' ' && line[0] <= '~';
    return is_blank(line[0]) || (!is_printable_ascii && begins_with_odd_space(line));
}

/// The reader scans only its LineReader's buffer and its own copy, and both end in padding.
inline PaddedText token_text(const char* start, const char* end) {
    return PaddedText::in_padded_buffer({start, end});
}

} // namespace

inline void EntryReader::begin_entry() {
    entry_.problem.reset();
    next_token_ = tokens_.data();
    word_end_ = nullptr;
    open_parentheses_ = 0;
    state_ = State::words;
}

/// Makes a token of each run of bits in `letters`. The first run may continue the last token.
inline void EntryReader::add_words(const char* block, uint64_t letters) {
    if (letters == 0)
        return;
    uint64_t starts = letters & ~(letters << 1);
    uint64_t lasts = letters & ~(letters >> 1);
    Token* token = next_token_;
    const char* start = block + take_bit(starts);
    if (start == word_end_)
        start = (--token)->text.data();
    for (;; start = block + take_bit(starts)) {
        word_end_ = block + take_bit(lasts) + 1;
        *token++ = {token_text(start, word_end_)};
        if (starts == 0)
            break;
    }
    next_token_ = token;
}

inline size_t EntryReader::read_special_in_quotes(std::string_view rest) {
    if (rest[0] == '"') {
        Token& string = next_token_[-1];
        string.text = token_text(string.text.data(), rest.data());
        state_ = State::words;
    }
    if (rest[0] != '\\')
        return 1;
    // An escaped line end continues the string. scan_line() shows that by going past the end.
    return rest.size() > 1 && is_line_end(rest[1]) ? rest.size() + 1 : 2;
}

/// Skips what pasting from a page or a terminal leaves. Any other byte is a part of a word.
size_t EntryReader::read_unusual_byte(std::string_view rest) {
    if (const size_t gap = std::max(odd_space_length(rest), zero_width_length(rest)))
        return gap;
    if (const size_t codes = colour_length(rest)) {
        const bool word_goes_on =
            codes < rest.size() && rest[codes] > ' ' && !contains(";()\"", rest[codes]);
        if (rest.data() == word_end_ && word_goes_on)
            entry_.problem = Problem{"a word is split by colour codes"};
        return codes;
    }
    const bool is_escape = rest[0] == '\\' && rest.size() > 1 && !is_line_end(rest[1]);
    const size_t size = is_escape ? 2 : 1;
    add_words(rest.data(), first_bytes(size));
    return size;
}

/// Acts on the first byte, which is special and is not a line end. Returns the bytes that it used.
[[gnu::always_inline]] inline size_t EntryReader::read_special(std::string_view rest) {
    if (state_ == State::comment)
        return 1;
    if (state_ == State::quotes)
        return read_special_in_quotes(rest);
    switch (rest[0]) {
    case '"':
        *next_token_++ = {token_text(rest.data() + 1, rest.data() + 1), true};
        state_ = State::quotes;
        break;
    case ';': state_ = State::comment; break;
    case '(': ++open_parentheses_; break;
    case ')':
        if (open_parentheses_ > 0) {
            --open_parentheses_;
        } else {
            entry_.problem = Problem{"a closing parenthesis has no opening one"};
            state_ = State::comment;
        }
        break;
    default: return read_unusual_byte(rest);
    }
    return 1;
}

/// Adds the tokens up to the first line end, and returns the offset of that end. If the end is
/// escaped, the result is larger than the text.
///
/// A byte is special if it may be syntax: a quote, a parenthesis, a semicolon, a backslash, a
/// control byte or a byte that is not ASCII. Between two of them there are only letters and blanks,
/// so all the words there can be taken from one mask.
[[gnu::always_inline]] inline size_t EntryReader::scan_line(PaddedText text) {
    const char* const end = text.data() + text.size();
    for (const char* at = text.data();;) {
        if (next_token_ + block_size > tokens_.data() + tokens_.size())
            grow_tokens();
        const char* const start = at;
        const Block block = text.block(static_cast<size_t>(start - text.data()));
        uint64_t non_blank = ~block.any_of(' ', '\t');
        // A line end or a NUL follows the text, so the loop always finds a last special byte.
        const uint64_t specials =
            block.where([](auto c) { return (c < '*') | (c == ';') | (c == '\\'); });
        while (at < start + block_size) {
            const uint64_t specials_ahead = specials & non_blank;
            const uint64_t before_special = (specials_ahead - 1) & ~specials_ahead;
            if (state_ == State::words)
                add_words(start, non_blank & before_special);
            at = start + first_bit(specials_ahead);
            if (specials_ahead == 0)
                break;
            if (is_line_end(*at) || at == end)
                return static_cast<size_t>(at - text.data());
            at += read_special({at, end});
            if (at >= end)
                return static_cast<size_t>(at - text.data());
            non_blank &= ~first_bytes(static_cast<size_t>(at - start));
        }
    }
}

void EntryReader::grow_tokens() {
    const auto used = static_cast<size_t>(next_token_ - tokens_.data());
    tokens_.resize(2 * tokens_.size());
    next_token_ = &tokens_[used];
}

const ZoneEntry* EntryReader::next() {
    begin_entry();
    Line line;
    const size_t size = scan_line(lines_.buffered());
    if (is_unfinished() || !lines_.take_common_line(size, line))
        return read_from_copy();
    entry_.place.line = entry_.last_line = lines_.place().line;
    entry_.indented = is_indented(line.text);
    entry_.raw = line.raw;
    entry_.tokens = {tokens_.data(), next_token_};
    return &entry_;
}

/// Reads an entry that is not one whole line in the LineReader's buffer. Its lines are copied,
/// because reading the next line may move the one before it.
const ZoneEntry* EntryReader::read_from_copy() {
    Line line;
    if (!lines_.next(line))
        return nullptr;
    entry_.place.line = lines_.place().line;
    entry_.indented = is_indented(line.text);
    begin_entry();
    // Tokens point into the copy, so it must never move.
    copy_.reserve(longest_line + 2 * PaddedText::padding);
    size_t size = 0;
    do {
        const size_t start = size + static_cast<size_t>(line.text.data() - line.raw.data());
        if (start + line.text.size() > longest_line && size > 0)
            throw Failure(Status::failed,
                          concat(entry_.place.text(), ": record longer than the limit of 1 MiB; "
                                                      "look for an unclosed parenthesis"));
        copy_.resize(size);
        copy_.append(line.raw).append(PaddedText::padding, '\0');
        size += line.raw.size();
        if (state_ == State::comment)
            state_ = State::words;
        const auto text = PaddedText::in_padded_buffer({&copy_[start], line.text.size()});
        if (scan_line(text) == text.size() && state_ == State::quotes)
            entry_.problem = Problem{"a quote is not closed on its line"};
    } while (is_unfinished() && lines_.next(line));
    if (is_unfinished())
        entry_.problem = Problem{state_ == State::quotes ? "a quote is not closed"
                                                         : "a parenthesis is not closed"};
    entry_.last_line = lines_.place().line;
    entry_.raw = {copy_.data(), size};
    entry_.tokens = {tokens_.data(), next_token_};
    return &entry_;
}

} // namespace nsap
