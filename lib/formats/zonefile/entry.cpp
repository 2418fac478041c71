#include "formats/zonefile/entry.h"

#include "io/pasted.h"

namespace nsap {
namespace {

bool is_line_end(char c) { return c == '\n' || c == '\r'; }

/// The length of the terminal's colour codes that start the text, or 0.
size_t colour_length(std::string_view text) {
    size_t length = 0;
    while (text.substr(length).starts_with("\x1b[")) {
        const size_t last = text.find_first_not_of("0123456789;", length + 2);
        if (last == npos || !contains("mK", text[last]))
            break;
        length = last + 1;
    }
    return length;
}

bool begins_with_odd_space(std::string_view line) {
    while (const size_t invisible = zero_width_length(line) + colour_length(line))
        line.remove_prefix(invisible);
    return !line.empty() && (is_blank(line[0]) || odd_space_length(line) > 0);
}

/// `line` may be empty, as a byte follows it.
inline bool is_indented(std::string_view line) {
    const char first = *line.data();
    return is_blank(first) || ((first < ' ' || first > '~') && begins_with_odd_space(line));
}

} // namespace

inline void EntryReader::begin() {
    entry_.problem.reset();
    next_token_ = tokens_.data();
    word_end_ = nullptr;
    depth_ = 0;
    state_ = State::words;
}

/// Makes a token of each run of letters, or adds the first run to a word that it goes on from.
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
        *token++ = {{start, word_end_}};
        if (starts == 0)
            break;
    }
    next_token_ = token;
}

/// Acts on a byte that is neither a blank nor a line end, and may be no letter. Returns how many
/// bytes that takes.
[[gnu::always_inline]] inline size_t EntryReader::read_special(std::string_view rest) {
    const char c = rest[0];
    if (state_ == State::comment)
        return 1;
    if (state_ == State::quotes) {
        if (c == '"') {
            next_token_[-1].text = {next_token_[-1].text.data(), rest.data()};
            state_ = State::words;
        }
        if (c != '\\')
            return 1;
        // With a line end escaped, the string goes on: scan() stops past the end of the line.
        return rest.size() > 1 && is_line_end(rest[1]) ? rest.size() + 1 : 2;
    }
    if (c == '"') {
        *next_token_++ = {{rest.data() + 1, 0}, true};
        state_ = State::quotes;
    } else if (c == ';') {
        state_ = State::comment;
    } else if (c == ')' && depth_ == 0) {
        entry_.problem = Problem{"a closing parenthesis has no opening one"};
        state_ = State::comment;
    } else if (c == '(' || c == ')') {
        depth_ = c == '(' ? depth_ + 1 : depth_ - 1;
    } else if (const size_t gap = std::max(odd_space_length(rest), zero_width_length(rest))) {
        return gap;
    } else if (const size_t codes = colour_length(rest)) {
        if (rest.data() == word_end_ && codes < rest.size() && rest[codes] > ' ' &&
            !contains(";()\"", rest[codes]))
            entry_.problem = Problem{"a word is split by colour codes"};
        return codes;
    } else {
        const size_t size = c == '\\' && rest.size() > 1 && !is_line_end(rest[1]) ? 2 : 1;
        add_words(rest.data(), first_bytes(size));
        return size;
    }
    return 1;
}

/// Reads to the first line end, and returns its offset, or more than the text has if it is escaped.
/// Between one special byte and the next there are only letters and blanks, which masks tell apart.
[[gnu::always_inline]] inline size_t EntryReader::scan(std::string_view text) {
    const char* const end = text.data() + text.size();
    for (const char* at = text.data();;) {
        if (next_token_ + block_size > tokens_.data() + tokens_.size())
            make_room();
        const char* const start = at;
        const Block block(start);
        uint64_t filled = ~block.any_of(' ', '\t');
        // A line end or a NUL follows the text, and so is among these.
        const uint64_t specials =
            block.where([](auto c) { return (c < '*') | (c == ';') | (c == '\\'); });
        for (; at < start + block_size; filled &= ~first_bytes(static_cast<size_t>(at - start))) {
            const uint64_t ahead = specials & filled;
            if (state_ == State::words)
                add_words(start, filled & (ahead - 1) & ~ahead);
            at = start + first_bit(ahead);
            if (ahead == 0)
                break;
            if (is_line_end(*at) || at == end || (at += read_special({at, end})) >= end)
                return static_cast<size_t>(at - text.data());
        }
    }
}

void EntryReader::make_room() {
    const auto used = static_cast<size_t>(next_token_ - tokens_.data());
    tokens_.resize(2 * tokens_.size());
    next_token_ = &tokens_[used];
}

const Entry* EntryReader::next() {
    begin();
    Line line;
    const size_t size = scan(lines_.buffered());
    if (is_open() || !lines_.take_common_line(size, line))
        return read_from_copy();
    entry_.place.line = lines_.place().line;
    entry_.indented = is_indented(line.text);
    entry_.raw = line.raw;
    entry_.tokens = {tokens_.data(), next_token_};
    return &entry_;
}

/// For an entry that is not one whole line in the reader's buffer, which does not outlast a line.
const Entry* EntryReader::read_from_copy() {
    Line line;
    if (!lines_.next(line))
        return nullptr;
    entry_.place.line = lines_.place().line;
    entry_.indented = is_indented(line.text);
    begin();
    copy_.clear();
    copy_.reserve(longest_line + 2 * LineReader::padding); // so that it never moves
    do {
        const size_t start = copy_.size() + static_cast<size_t>(line.text.data() - line.raw.data());
        if (start + line.text.size() > longest_line && !copy_.empty())
            throw Failure(
                Status::failed,
                concat(
                    entry_.place.text(),
                    ": record longer than the limit of 1 MiB; look for an unclosed parenthesis"));
        copy_ += line.raw;
        if (state_ == State::comment)
            state_ = State::words;
        if (scan({&copy_[start], line.text.size()}) == line.text.size() && state_ == State::quotes)
            entry_.problem = Problem{"a quote is not closed on its line"};
    } while (is_open() && lines_.next(line));
    if (is_open())
        entry_.problem = Problem{state_ == State::quotes ? "a quote is not closed"
                                                         : "a parenthesis is not closed"};
    entry_.raw = copy_;
    entry_.tokens = {tokens_.data(), next_token_};
    return &entry_;
}

} // namespace nsap
