#include "master/entry.h"

#include "io/pasted.h"

namespace nsap {
namespace {

/// Finds its way along a line by bit masks. Every search stops at the line's end, since the byte
/// there is a control character.
class Landmarks {
public:
    explicit Landmarks(const char* at) { classify(at); }

    const char* past_blanks(const char* at) { return next(filled_, at); }
    /// The next byte that may end a word or a string, or escape what does.
    const char* next_stop(const char* at) { return next(stops_, at); }

private:
    [[gnu::always_inline]] void classify(const char* at) {
        const Block block(at);
        start_ = at;
        filled_ = ~block.any_of(' ', '\t');
        stops_ = ~block.within('*', '~') | block.any_of(';', '\\');
    }
    [[gnu::always_inline]] const char* next(const uint64_t& mask, const char* at) {
        for (;; classify(at = std::max(at, start_ + block_size)))
            if (const auto offset = static_cast<size_t>(at - start_);
                offset < block_size && mask >> offset != 0) [[likely]]
                return at + first_bit(mask >> offset);
    }

    const char* start_;
    uint64_t filled_, stops_;
};

constexpr auto ends_word = make_character_set([](char c) { return contains(" \t;()\"", c); });

/// The length of the pasted space or invisible character that starts the text, or 0.
size_t odd_gap_length(std::string_view text) {
    return std::max(odd_space_length(text), zero_width_length(text));
}

bool is_indented(std::string_view line) {
    if (line.empty() || (line[0] > ' ' && line[0] <= '~'))
        return false;
    if (is_blank(line[0]))
        return true;
    const size_t invisible = zero_width_length(line);
    return invisible > 0 ? is_indented(line.substr(invisible)) : odd_space_length(line) > 0;
}

} // namespace

bool EntryReader::next(Entry& entry) {
    Line line;
    if (!lines_.next(line))
        return false;
    entry.place = lines_.place();
    entry.raw = line.raw;
    entry.indented = is_indented(line.text);
    begin(entry);
    scan(line.text, entry);
    if (is_open(entry))
        join_lines(line, entry);
    return true;
}

void EntryReader::begin(Entry& entry) {
    entry.tokens.clear();
    entry.problem.reset();
    depth_ = 0;
    in_quotes_ = false;
}

/// Reads the entry again from a copy, as the reader's buffer does not outlast a line.
void EntryReader::join_lines(Line line, Entry& entry) {
    begin(entry);
    joined_.clear();
    joined_.reserve(longest_line + 2 * LineReader::padding); // so that it never moves
    do {
        const size_t start =
            joined_.size() + static_cast<size_t>(line.text.data() - line.raw.data());
        if (start + line.text.size() > longest_line && !joined_.empty())
            throw Failure(
                Status::failed,
                concat(
                    entry.place.text(),
                    ": record longer than the limit of 1 MiB; look for an unclosed parenthesis"));
        joined_ += line.raw;
        scan({&joined_[start], line.text.size()}, entry);
    } while (is_open(entry) && lines_.next(line));
    if (is_open(entry))
        entry.problem =
            Problem{in_quotes_ ? "a quote is not closed" : "a parenthesis is not closed"};
    entry.raw = joined_;
}

void EntryReader::scan(std::string_view line, Entry& entry) {
    const char* at = line.data();
    const char* const end = at + line.size();
    for (Landmarks marks(at);;) {
        if (in_quotes_) {
            while (at < end && (at = marks.next_stop(at)) < end && *at != '"')
                at += *at == '\\' ? 2 : 1;
            if (at == end) // past it, the line end was escaped
                entry.problem = Problem{"a quote is not closed on its line"};
            if (at >= end)
                return;
            entry.tokens.back().text = {entry.tokens.back().text.data(), at++};
            in_quotes_ = false;
        }

        const char* const word = at = marks.past_blanks(at);
        size_t gap = 0;
        while ((at = marks.next_stop(at)) < end && !ends_word(*at) &&
               (gap = odd_gap_length({at, end})) == 0)
            at += *at == '\\' && at + 1 < end ? 2 : 1;
        if (at > word)
            entry.tokens.emplace_back().text = {word, at};
        if (at == end || *at == ';')
            return;

        const char stop = *at;
        at += std::max<size_t>(gap, 1);
        if (stop == '"') {
            entry.tokens.push_back({{at, 0}, in_quotes_ = true});
        } else if (stop == '(') {
            ++depth_;
        } else if (stop == ')' && depth_-- == 0) {
            entry.problem = Problem{"a closing parenthesis has no opening one"};
            return;
        }
    }
}

} // namespace nsap
