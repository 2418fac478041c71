#include "master/entry.h"

#include "io/pasted.h"
#include "master/byte_classes.h"

#include <bit>

namespace nsap {
namespace {

/// Splits a line of words and blanks alone; false for any other.
bool split_plain(std::string_view line, std::vector<Token>& tokens) {
    const char* word = nullptr; // where the word that is still open began
    for (size_t at = 0; at <= line.size(); at += 64) {
        const char* chunk = line.data() + at;
        const uint64_t inside =
            line.size() - at >= 64 ? ~uint64_t{0} : (uint64_t{1} << (line.size() - at)) - 1;
        const ByteClasses classes = classify(chunk);
        if ((classes.special & inside) != 0)
            return false;
        const uint64_t letters = inside & ~classes.blanks;
        for (uint64_t edges = letters ^ (letters << 1 | (word != nullptr ? 1 : 0)); edges != 0;
             edges &= edges - 1) {
            const char* edge = chunk + std::countr_zero(edges);
            if (word != nullptr)
                tokens.emplace_back().text = {word, edge};
            word = word == nullptr ? edge : nullptr;
        }
    }
    return true;
}

size_t gap_length(std::string_view text) {
    return is_blank(text[0]) ? 1 : std::max(odd_space_length(text), zero_width_length(text));
}

} // namespace

bool EntryReader::next(Entry& entry) {
    Line line;
    if (!lines_.next(line))
        return false;
    entry.tokens.clear();
    entry.problem.reset();
    entry.place = lines_.place();
    entry.raw = line.raw;
    entry.indented = !line.text.empty() && is_blank(line.text[0]);
    if (!split_plain(line.text, entry.tokens))
        read_general(line, entry);
    return true;
}

void EntryReader::read_general(Line line, Entry& entry) {
    auto visible = line.text;
    while (const size_t length = zero_width_length(visible))
        visible.remove_prefix(length);
    entry.indented = !visible.empty() && gap_length(visible) > 0;
    joined_.clear();
    extents_.clear();
    depth_ = 0;
    in_quotes_ = false;
    for (;;) {
        const size_t start =
            joined_.size() + static_cast<size_t>(line.text.data() - line.raw.data());
        if (start + line.text.size() > longest_line && !joined_.empty())
            throw Failure(
                Status::failed,
                concat(
                    entry.place.text(),
                    ": record longer than the limit of 1 MiB; look for an unclosed parenthesis"));
        joined_ += line.raw;
        scan(start, start + line.text.size(), entry);
        if (entry.problem || (depth_ == 0 && !in_quotes_))
            break;
        if (!lines_.next(line)) {
            entry.problem =
                Problem{in_quotes_ ? "a quote is not closed" : "a parenthesis is not closed"};
            break;
        }
    }
    entry.raw = joined_;
    entry.tokens.clear();
    for (const auto& [start, end, quoted] : extents_)
        entry.tokens.push_back({entry.raw.substr(start, end - start), quoted});
}

void EntryReader::scan(size_t at, size_t end, Entry& entry) {
    const std::string_view text(joined_.data(), end);
    while (at < end || in_quotes_) {
        if (in_quotes_) {
            while (at < end && text[at] != '"')
                at += text[at] == '\\' ? 2 : 1;
            if (at == end) // past it, the line end was escaped
                entry.problem = Problem{"a quote is not closed on its line"};
            if (at >= end)
                return;
            extents_.back().end = at++;
            in_quotes_ = false;
        } else if (const size_t gap = gap_length(text.substr(at))) {
            at += gap;
        } else if (text[at] == ';') {
            return;
        } else if (text[at] == '"') {
            ++at;
            extents_.push_back({at, at, in_quotes_ = true});
        } else if (text[at] == ')' && depth_ == 0) {
            entry.problem = Problem{"a closing parenthesis has no opening one"};
            return;
        } else if (text[at] == '(' || text[at] == ')') {
            depth_ = text[at++] == '(' ? depth_ + 1 : depth_ - 1;
        } else {
            const size_t start = at;
            while (at < end && !contains(";()\"", text[at]) && gap_length(text.substr(at)) == 0)
                at = std::min(at + (text[at] == '\\' ? 2 : 1), end);
            extents_.push_back({start, at, false});
        }
    }
}

} // namespace nsap
