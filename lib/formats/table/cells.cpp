#include "formats/table/cells.h"

#include "address/shape.h"
#include "dns/host_name.h"

namespace nsap {
namespace {

/// As take_word(), a block at a time.
std::string_view take_padded_word(std::string_view& text) {
    while (!text.empty() && is_blank(text[0]))
        text.remove_prefix(1);
    size_t end = 0;
    for (size_t step = block_size; step == block_size && end < text.size(); end += step)
        step = first_bit(Block(&text[end]).any_of(' ', '\t'));
    const auto word = text.substr(0, end);
    text.remove_prefix(word.size());
    return word;
}

/// The next word, or nothing at a comment.
std::string_view next_word(std::string_view& text) {
    auto word = take_padded_word(text);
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

/// A separator ends a cell unless it is in quotes, and only a quote that begins a cell opens them.
CutState cut_at(char separator, bool squeezed, std::string_view line, Cells& cells) {
    const char* const text = line.data();
    size_t start = 0;
    size_t closed = npos; // the cell's closing quote
    bool quoted = false;
    auto state = CutState::in_cells;
    const auto end_cell = [&](size_t end) __attribute__((always_inline)) {
        if (closed != npos && closed + 1 < end && !trim({text + closed + 1, text + end}).empty())
            state = CutState::broken_quote;
        if (!squeezed ||
            (end > start && (text[start] != ' ' || !trim({text + start, text + end}).empty())))
            cells.emplace_back(text + start, end - start);
        start = end + 1;
        closed = npos;
    };
    for (size_t base = 0; base < line.size(); base += block_size) {
        uint64_t marks =
            Block(text + base).any_of(separator, '"') & first_bytes(line.size() - base);
        for (; marks != 0; marks &= marks - 1) {
            const size_t at = base + first_bit(marks);
            if (text[at] == separator) {
                if (!quoted)
                    end_cell(at);
            } else if (quoted) {
                quoted = false;
                closed = at;
            } else { // two together stand for one
                quoted =
                    closed == npos ? trim({text + start, text + at}).empty() : closed + 1 == at;
            }
        }
    }
    end_cell(line.size());
    return quoted ? CutState::open_quote : state;
}

/// False if a word runs across a start. A gap within a column makes a cell too many.
bool cut_aligned(std::string_view line, const std::vector<size_t>& starts, Cells& cells) {
    size_t at = 0;
    size_t character = 0;
    for (size_t column = 1; column <= starts.size(); ++column) {
        const size_t from = at;
        for (const size_t end = column < starts.size() ? starts[column] : npos;
             at < line.size() && (character < end || (line[at] & 0xc0) == 0x80); ++at)
            character += (line[at] & 0xc0) == 0x80 ? 0 : 1;
        if (at < line.size() && line[at - 1] != ' ')
            return false;
        auto cell = line.substr(from, at - from);
        if (const size_t comment = cell.find(" # "); comment != npos && column == starts.size())
            cell = cell.substr(0, comment);
        cell = trim(cell);
        for (size_t gap = 0; (gap = cell.find("  ")) != npos; cell = trim(cell.substr(gap)))
            cells.push_back(cell.substr(0, gap));
        cells.push_back(cell);
    }
    return true;
}

/// With --area, twelve digits are a whole system ID.
bool is_one_address(std::span<const std::string_view> words, const Syntax& syntax) {
    const auto is_system_id = [&syntax](std::string_view word) {
        return syntax.area && word.size() == 12;
    };
    return words.size() > 1 && words[0].size() < 2 * shortest_net &&
           std::none_of(words.begin(), words.end(),
                        [](auto word) { return contains(word, ' '); }) &&
           is_spaced_hex(spanning(words.front(), words.back())) && !is_system_id(words[0]) &&
           !(words.size() == 2 && is_system_id(words[1]));
}

} // namespace

std::string_view unwrap(std::string_view cell) {
    auto text = trim(cell);
    if (text.size() > 1 && text.starts_with('"') && text.ends_with('"'))
        text = trim(text.substr(1, text.size() - 2));
    if (text.size() > 2 && text.ends_with('}') && (is_digit(text[0]) || contains("\"'", text[0])))
        text.remove_suffix(1); // the last value of a YAML or JSON object
    if (text.size() < 3 || is_letter_or_digit(text[0]) || is_bracketed(text))
        return text;
    if (text.starts_with("=\""))
        text.remove_prefix(1);
    while (text.size() > 2 && !is_bracketed(text)) {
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

void cut_words(std::string_view text, const KeyType& key_type, Cells& words) {
    const size_t first = words.size();
    for (auto word = next_word(text); !word.empty(); word = next_word(text))
        words.push_back(value_of(key_type.syntax != nullptr ? join_address(word, text) : word));
    if (key_type.syntax != nullptr &&
        is_one_address(std::span(words).subspan(first), *key_type.syntax)) {
        words[first] = spanning(words[first], words.back());
        words.resize(first + 1);
    }
}

CutState split_line(std::string_view line, const TableDialect& dialect, const KeyType& key_type,
                    Cells& cells) {
    cells.clear();
    if (dialect.separator != blanks) {
        auto inner = dialect.framed ? trim(line) : line;
        inner.remove_prefix(dialect.framed && inner.starts_with('|') ? 1 : 0);
        inner.remove_suffix(dialect.framed && inner.ends_with('|') ? 1 : 0);
        const CutState state = cut_at(dialect.separator, dialect.squeezed, inner, cells);
        if (cells.size() > 1 ||
            (cells.size() == 1 && (line.starts_with('"') || contains(line, dialect.separator))))
            return state;
    } else if (!dialect.starts.empty() && cut_aligned(line, dialect.starts, cells)) {
        return CutState::in_cells;
    }
    cells.clear();
    cut_words(line, key_type, cells);
    if (cells.empty())
        cells.push_back(trim(line));
    return CutState::in_words;
}

bool is_likely_name(std::string_view value, const KeyType& key_type) {
    if (!is_host_name(value) || is_empty_value(value) || value == "IN" || value == "NSAP" ||
        value == "TYPE22")
        return false;
    const AddressMatch address_match = key_type.address_match(value);
    const Shape shape(value);
    return address_match <= AddressMatch::damaged && address_match != AddressMatch::bare &&
           std::any_of(value.begin(), value.end(), is_letter) &&
           (shape.strays > 0 || look_alike(value, shape) == LookAlike::none);
}

bool identifies_router(std::string_view value) {
    using enum LookAlike;
    const LookAlike kind = look_alike(value, Shape(value.substr(0, value.find('/'))));
    return kind == ipv4 || kind == mac || kind == system_id || kind == pseudonode || kind == lsp;
}

bool is_hex_piece(std::string_view value) {
    value.remove_prefix(starts_with_fold(value, "0x") ? 2 : 0);
    return all_hex(value) && is_digit(value[0]) && value.size() < 2 * shortest_net;
}

bool starts_pieces(const Cells& cells, size_t column, bool in_words) {
    const size_t pieces = in_words ? 2 : 3;
    return cells.size() >= column + pieces && value_of(cells[column]).size() != 12 &&
           std::all_of(&cells[column], &cells[column] + pieces,
                       [](auto cell) { return is_hex_piece(value_of(cell)); });
}

} // namespace nsap
