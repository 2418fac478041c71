#include "table/cells.h"

namespace nsap {
namespace {

/// Takes off the quotes and marks that YAML, Markdown, prose and spreadsheets put around a value.
std::string_view unwrap(std::string_view text) {
    if (text.size() > 2 && text.ends_with('}') && (is_digit(text[0]) || contains("\"'", text[0])))
        text.remove_suffix(1); // the last value of a YAML or JSON object
    if (text.size() < 3 || is_digit(text[0]) || is_letter(text[0]))
        return text;
    if (text.starts_with("=\""))
        text.remove_prefix(1);
    while (text.size() > 2) {
        const size_t bracket = is_digit(text[1]) || contains("\"'", text[1])
                                   ? std::string_view("([<").find(text[0])
                                   : npos;
        const bool paired = bracket != npos ? text.back() == ")]>"[bracket]
                                            : contains("\"'`*", text[0]) && text.back() == text[0];
        if (!paired)
            break;
        text = trim(text.substr(1, text.size() - 2));
    }
    if (text.size() > 1 && text[0] == '\'' && is_digit(text[1]))
        text.remove_prefix(1);
    return text;
}

/// The next word, or nothing at a comment.
std::string_view next_word(std::string_view& text) {
    auto word = take_word(text);
    if (word.starts_with('#') || word.starts_with(';')) {
        text = {};
        return {};
    }
    while (word.size() > 1 && (word.back() == ',' || word.back() == ';'))
        word.remove_suffix(1);
    return word;
}

/// Extends `word` over the words after it for as long as `wanted` says so; counts them all.
template <class Wanted>
size_t extend(std::string_view& word, std::string_view& rest, Wanted wanted) {
    for (size_t count = 1;; ++count) {
        auto ahead = rest;
        const auto next = next_word(ahead);
        if (next.empty() || *(word.data() + word.size()) == ',' || !wanted(next))
            return count;
        word = spanning(word, next);
        rest = ahead;
    }
}

bool is_octet(std::string_view word) { return word.size() == 2 && all_hex(word); }

/// Where `word` begins an address of several words, returns them all and consumes them.
std::string_view join_address(std::string_view word, std::string_view& rest) {
    if (word == "\\#") {
        size_t seen = 0;
        size_t missing = 0;
        extend(word, rest, [&](std::string_view next) {
            if (seen++ == 0) {
                missing = size_t{2} * parse_number(next, UINT16_MAX).value_or(0);
                return true;
            }
            // Surplus digits are taken too, so that a wrong length is an error.
            const bool wanted = missing > 0 || (is_digit(next[0]) && all_hex(next));
            missing -= std::min(missing, next.size());
            return wanted;
        });
        return word;
    }
    if (word.size() > 2)
        return word;
    auto ahead = rest;
    if (const auto hex = next_word(ahead); hex.data() == word.data() + word.size() + 1 &&
                                           rest.starts_with(' ') && is_length_and_hex(word, hex)) {
        rest = ahead;
        return spanning(word, hex);
    }
    auto run = word;
    ahead = rest;
    if (is_octet(word) && extend(run, ahead, is_octet) >= shortest_net) {
        rest = ahead;
        return run;
    }
    return word;
}

/// Appends the words of `text`, numbering them from `column` by `step`.
void split_words(std::string_view text, size_t column, size_t step, const Subject& subject,
                 std::vector<Cell>& cells) {
    const size_t first = cells.size();
    for (auto word = next_word(text); !word.empty(); word = next_word(text), column += step) {
        word = unwrap(subject.spaced_hex ? join_address(word, text) : word);
        cells.push_back({word, column, subject.likeness(word), true});
    }
    const auto is_joined = [](const Cell& cell) { return contains(cell.text, ' '); };
    if (!subject.spaced_hex || cells.size() < first + 2 ||
        std::any_of(cells.begin() + static_cast<ptrdiff_t>(first), cells.end(), is_joined))
        return;
    if (const auto all = spanning(cells[first].text, cells.back().text); is_spaced_hex(all)) {
        cells.resize(first + 1);
        cells[first].text = all;
        cells[first].likeness = subject.likeness(all);
    }
}

void add_cell(std::string_view text, size_t column, const Subject& subject,
              std::vector<Cell>& cells) {
    text = unwrap(trim(text));
    if (std::none_of(text.begin(), text.end(), is_blank)) {
        cells.push_back({text, column, subject.likeness(text), false});
        return;
    }
    const size_t first = cells.size();
    split_words(text, column, 0, subject, cells);
    if (cells.size() == first + 1 && cells[first].text.size() == text.size()) {
        cells[first].is_word = false;
    } else if (std::none_of(cells.begin() + static_cast<ptrdiff_t>(first), cells.end(),
                            [](const Cell& cell) { return cell.likeness != Likeness::none; })) {
        cells.resize(first);
        cells.push_back({text, column, Likeness::none, false});
    }
}

/// The position of the quote that closes the one at `open`; two together stand for one.
size_t closing_quote(std::string_view line, size_t open) {
    size_t at = line.find('"', open + 1);
    while (at != npos && line.substr(at).starts_with("\"\""))
        at = line.find('"', at + 2);
    return at;
}

/// Whether the words before a '#' or ';' are a row of blank-separated text, making it a comment.
bool starts_comment(std::string_view before, char mark, const Subject& subject) {
    size_t words = 0;
    bool keyed = false;
    for (auto word = take_word(before); !word.empty(); word = take_word(before), ++words)
        keyed = keyed || subject.likeness(word) != Likeness::none;
    return keyed && (mark == '#' || words > 1);
}

} // namespace

char find_separator(std::string_view line, const Subject& subject) {
    constexpr std::string_view separators = "\t;,|";
    const auto text = trim(line);
    if (text.size() > 1 && text.starts_with('|') && text.ends_with('|'))
        return '|';
    size_t best = npos;
    bool marked = false;
    for (size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        const char before = at == 0 ? ' ' : text[at - 1];
        if (c == '"' && (before == ' ' || contains(separators, before))) {
            at = std::min(closing_quote(text, at), text.size());
        } else if ((c == '#' || c == ';') && is_blank(before) && !std::exchange(marked, true) &&
                   starts_comment(text.substr(0, at), c, subject)) {
            return find_separator(text.substr(0, at), subject);
        } else if (at + 1 < text.size()) {
            best = std::min(best, separators.find(c));
        }
    }
    return best == npos ? blanks : separators[best];
}

std::string quote_row(const std::vector<Cell>& cells) {
    return quote(spanning(cells.front().text, cells.back().text));
}

Quotes split_cells(std::string_view line, char separator, const Subject& subject,
                   std::vector<Cell>& cells) {
    cells.clear();
    if (separator == blanks || (!contains(line, separator) && !line.starts_with('"'))) {
        split_words(line, 0, 1, subject, cells);
        return Quotes::balanced;
    }
    if (separator == '|' && trim(line).starts_with('|')) // a Markdown table's frame
        line = trim(line).substr(1);
    auto quotes = Quotes::balanced;
    for (size_t column = 0, start = 0; start <= line.size(); ++column) {
        const size_t first = line.find_first_not_of(' ', start);
        const size_t close =
            first != npos && line[first] == '"' ? closing_quote(line, first) : start;
        if (close == npos)
            return Quotes::open;
        const size_t end = std::min(line.find(separator, close), line.size());
        auto text = line.substr(start, end - start);
        if (close > start && trim(line.substr(close + 1, end - close - 1)).empty())
            text = line.substr(first + 1, close - first - 1);
        else if (close > start)
            quotes = Quotes::broken;
        add_cell(text, column, subject, cells);
        start = end + 1;
    }
    return quotes;
}

} // namespace nsap
