#include "formats/table/cells.h"

namespace nsap {
namespace {

/// Removes and returns the next word, without a comma or semicolon at its end. A comment ends the
/// text.
inline std::string_view take_next_word(std::string_view& text) {
    while (!text.empty() && is_blank(text[0]))
        text.remove_prefix(1);
    if (text.empty() || text[0] == '#' || text[0] == ';') {
        text = {};
        return {};
    }
    auto word = text.substr(0, find_any<' ', '\t'>(text));
    text.remove_prefix(word.size());
    while (word.size() > 1 && (word.back() == ',' || word.back() == ';'))
        word.remove_suffix(1);
    return word;
}

/// Extends `word` over the words of `rest` while `is_wanted` accepts them and no comma is between.
/// Returns the number of words that it then spans.
template <class Test>
size_t extend_word(std::string_view& word, std::string_view& rest, Test is_wanted) {
    for (size_t count = 1;; ++count) {
        auto ahead = rest;
        const auto next = take_next_word(ahead);
        if (next.empty() || spanning(word, next)[word.size()] == ',' || !is_wanted(next))
            return count;
        word = spanning(word, next);
        rest = ahead;
    }
}

/// Joins "\# LENGTH HEX..." (RFC 3597). Surplus digits are taken too, so that a wrong length is an
/// error.
std::string_view join_generic_form(std::string_view word, std::string_view& rest) {
    std::optional<size_t> missing_digits;
    extend_word(word, rest, [&missing_digits](std::string_view next) {
        if (!missing_digits) {
            missing_digits = size_t{2} * parse_number(next, UINT16_MAX).value_or(0);
            return true;
        }
        const bool is_wanted = *missing_digits > 0 || (is_digit(next[0]) && all_hex(next));
        *missing_digits -= std::min(*missing_digits, next.size());
        return is_wanted;
    });
    return word;
}

bool is_octet(std::string_view word) { return word.size() == 2 && all_hex(word); }

/// If the short `word` begins an address of several words, takes the others from `rest`.
std::string_view join_address(std::string_view word, std::string_view& rest) {
    if (word == "\\#")
        return join_generic_form(word, rest);
    auto ahead = rest;
    const auto hex = take_next_word(ahead);
    const bool follows_one_space =
        rest.starts_with(' ') && hex.data() == word.data() + word.size() + 1;
    if (follows_one_space && is_length_and_hex(word, hex)) {
        rest = ahead;
        return spanning(word, hex);
    }
    auto octets = word;
    ahead = rest;
    if (is_octet(word) && extend_word(octets, ahead, is_octet) >= shortest_net) {
        rest = ahead;
        return octets;
    }
    return word;
}

/// Whether the word is the object identifier that begins a line of snmpwalk's output.
bool is_oid(std::string_view word, std::string_view rest) {
    if (!rest.starts_with(" = ") || word.find_first_not_of("0123456789.") != npos)
        return false;
    // The first arc is 0, 1 or 2, whereas an NSAP begins with two digits.
    return word.find('.') <= 1;
}

/// Whether the words are short hex groups that make one address together. With --area, twelve
/// digits are a whole system ID.
bool is_one_address(std::span<const std::string_view> words, const AddressSyntax& syntax) {
    if (words.size() < 2 || words[0].size() >= 2 * shortest_net)
        return false;
    const bool has_system_id =
        syntax.area && (words[0].size() == system_id_digits ||
                        (words.size() == 2 && words[1].size() == system_id_digits));
    return !has_system_id && is_spaced_hex(spanning(words.front(), words.back())) &&
           std::ranges::none_of(words, [](auto word) { return contains(word, ' '); });
}

/// A separator ends a cell unless it is in quotes. Only a quote that begins a cell opens them.
SplitState split_at_separator(std::string_view line, const TableDialect& dialect, Cells& cells) {
    const char* const text = line.data();
    const char separator = dialect.separator;
    const auto is_blank_between = [text](size_t from, size_t to) {
        return from == to || (is_blank(text[from]) && trim({text + from, text + to}).empty());
    };
    size_t start = 0;
    size_t closing_quote = npos;
    bool in_quotes = false;
    auto state = SplitState::in_cells;
    const auto end_cell = [&](size_t end) __attribute__((always_inline)) {
        if (closing_quote != npos && !is_blank_between(closing_quote + 1, end))
            state = SplitState::broken_quote;
        if (!dialect.merges_separators || !is_blank_between(start, end))
            cells.emplace_back(text + start, end - start);
        start = end + 1;
        closing_quote = npos;
    };
    for (size_t base = 0; base < line.size(); base += block_size) {
        uint64_t marks = Block(line, base).any_of(separator, '"');
        while (marks != 0) {
            const size_t at = base + take_bit(marks);
            if (text[at] == separator) {
                if (!in_quotes)
                    end_cell(at);
            } else if (in_quotes) {
                in_quotes = false;
                closing_quote = at;
            } else if (closing_quote == npos) {
                in_quotes = is_blank_between(start, at);
            } else {
                in_quotes = closing_quote + 1 == at; // two quotes together stand for one
            }
        }
    }
    end_cell(line.size());
    return in_quotes ? SplitState::open_quote : state;
}

std::string_view without_frame(std::string_view line) {
    auto inner = trim(line);
    inner.remove_prefix(inner.starts_with('|') ? 1 : 0);
    inner.remove_suffix(inner.ends_with('|') ? 1 : 0);
    return inner;
}

bool continues_character(char byte) { return (byte & 0xc0) == 0x80; }

/// Fails if a word runs across the start of a column. Two blanks within a column make an extra
/// cell, so that the row is seen not to fit.
bool split_aligned(std::string_view line, const std::vector<size_t>& starts, Cells& cells) {
    size_t at = 0;
    size_t character = 0;
    for (size_t column = 1; column <= starts.size(); ++column) {
        const bool is_last = column == starts.size();
        const size_t from = at;
        const size_t end = is_last ? npos : starts[column];
        for (; at < line.size() && (character < end || continues_character(line[at])); ++at)
            character += continues_character(line[at]) ? 0 : 1;
        if (at < line.size() && line[at - 1] != ' ')
            return false;
        auto cell = line.substr(from, at - from);
        cell = trim(is_last ? cell.substr(0, cell.find(" # ")) : cell);
        for (size_t gap = cell.find("  "); gap != npos; gap = cell.find("  ")) {
            cells.push_back(cell.substr(0, gap));
            cell = trim(cell.substr(gap));
        }
        cells.push_back(cell);
    }
    return true;
}

/// Appends a word of a line that holds NSAPs. An OID keeps its place as an empty word.
void add_nsap_word(std::string_view word, std::string_view& rest, Cells& words) {
    if (word.size() <= 2)
        word = join_address(word, rest);
    else if (is_oid(word, rest))
        word = word.substr(0, 0);
    words.push_back(value_of(word));
}

} // namespace

void split_words(std::string_view text, const KeyType& key_type, Cells& words) {
    const size_t first = words.size();
    for (auto word = take_next_word(text); !word.empty(); word = take_next_word(text)) {
        if (key_type.syntax != nullptr)
            add_nsap_word(word, text, words);
        else
            words.push_back(value_of(word));
    }
    if (key_type.syntax != nullptr &&
        is_one_address(std::span(words).subspan(first), *key_type.syntax)) {
        words[first] = spanning(words[first], words.back());
        words.resize(first + 1);
    }
}

SplitState split_line(std::string_view line, const TableDialect& dialect, const KeyType& key_type,
                      Cells& cells) {
    cells.clear();
    if (dialect.separator != blanks) {
        const SplitState state =
            split_at_separator(dialect.has_frame ? without_frame(line) : line, dialect, cells);
        if (cells.size() > 1)
            return state;
        if (cells.size() == 1 && (line.starts_with('"') || contains(line, dialect.separator)))
            return state;
    } else if (!dialect.column_starts.empty() &&
               split_aligned(line, dialect.column_starts, cells)) {
        return SplitState::in_cells;
    }
    cells.clear();
    split_words(line, key_type, cells);
    if (cells.empty())
        cells.push_back(trim(line));
    return SplitState::in_words;
}

SplitState split_exactly(std::string_view line, char delimiter, Cells& cells) {
    cells.clear();
    if (delimiter != blanks)
        return split_at_separator(line, {delimiter}, cells);
    for (line = trim(line); !line.empty(); line = trim(line.substr(cells.back().size()))) {
        size_t end = 0;
        // Two quotes together stand for one, so a quote after the closing one opens the cell again.
        while (end < line.size() && line[end] == '"') {
            end = line.find('"', end + 1);
            if (end++ == npos)
                return SplitState::open_quote;
        }
        cells.push_back(line.substr(0, end + find_any<' ', '\t'>(line.substr(end))));
    }
    return SplitState::in_cells;
}

bool starts_split_address(const Cells& cells, size_t column, bool in_words) {
    const size_t groups = in_words ? 2 : 3;
    if (cells.size() < column + groups || value_of(cells[column]).size() == system_id_digits)
        return false;
    const auto run = std::span(cells).subspan(column, groups);
    return std::ranges::all_of(run, [](auto cell) { return is_hex_group(value_of(cell)); });
}

} // namespace nsap
