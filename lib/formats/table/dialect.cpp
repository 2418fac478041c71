#include "formats/table/cells.h"

namespace nsap {
namespace {

constexpr std::string_view separators = "\t;,|";

/// Whether the text before a '#' or ';' is a row of blank-separated words, so that the mark begins
/// a comment.
bool starts_comment(std::string_view before, char mark, const KeyType& key_type) {
    size_t words = 0;
    bool has_key = false;
    for (auto word = take_word(before); !word.empty(); word = take_word(before), ++words)
        has_key = has_key || key_type.address_match(word) != AddressMatch::none;
    return has_key && (mark == '#' || words > 1);
}

/// The separators that stand between cells, outside quotes, comments and Wireshark's brackets.
std::string separators_in(std::string_view line, const KeyType& key_type) {
    constexpr size_t longest_bracket = 32;
    const auto text = trim(line);
    if (text.size() > 1 && text.starts_with('|') && text.ends_with('|'))
        return "|";
    std::string found;
    bool has_seen_mark = false;
    for (size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        const char before = at == 0 ? ' ' : text[at - 1];
        const bool is_first_mark = contains("#;", c) && is_blank(before) && !has_seen_mark;
        has_seen_mark = has_seen_mark || is_first_mark;
        if (c == '"' && contains(" \t;,|\"", before))
            at = std::min(text.find('"', at + 1), text.size());
        else if (c == '[' && contains(text.substr(at, longest_bracket), ']'))
            at = text.find(']', at);
        else if (is_first_mark && starts_comment(text.substr(0, at), c, key_type))
            return separators_in(text.substr(0, at), key_type);
        else if (at + 1 < text.size() && contains("\t;,|", c) && !contains(found, c))
            found += c;
    }
    // Tabs between the hex groups of one address count as blanks.
    if (key_type.syntax != nullptr && text.find('\t') != text.rfind('\t') && is_spaced_hex(text))
        return "";
    return found;
}

/// Whether the key stands among other words before the first separator. In "ADDRESS core1 rack 4,
/// row 2" the comma is only punctuation.
bool is_punctuation(char separator, std::string_view row, const KeyType& key_type) {
    Cells words;
    split_words(row.substr(0, row.find(separator)), key_type, words);
    return separator != '\t' && words.size() > 1 && std::ranges::any_of(words, [&](auto word) {
               return key_type.address_match(word) > AddressMatch::bare;
           });
}

/// Whether tabs only line up the columns, as in a hosts file. Counting each as a separator would
/// then give the rows different widths.
bool has_padding_tabs(const Lines& rows, const KeyType& key_type) {
    size_t most_filled = 0;
    bool has_empty_cells = false;
    std::vector<size_t> widths;
    Cells cells;
    for (const auto row : rows) {
        split_line(row, {.separator = '\t'}, key_type, cells);
        widths.push_back(cells.size());
        split_line(row, {.separator = '\t', .merges_separators = true}, key_type, cells);
        most_filled = std::max(most_filled, cells.size());
        has_empty_cells = has_empty_cells || cells.size() < widths.back();
    }
    std::ranges::sort(widths);
    const size_t usual = std::ranges::count(widths, widths[widths.size() / 2]);
    return most_filled <= 2 || (has_empty_cells && 4 * usual < 3 * rows.size());
}

/// For each UTF-8 character of the line, whether it is a space.
std::vector<bool> spaces_in(std::string_view line) {
    std::vector<bool> found;
    for (const char c : line)
        if ((c & 0xc0) != 0x80)
            found.push_back(c == ' ');
    return found;
}

} // namespace

char find_separator(std::string_view line, const KeyType& key_type) {
    if (std::ranges::none_of(line, [](char c) { return contains("\t;,|", c); }))
        return blanks;
    const size_t first = separators.find_first_of(separators_in(line, key_type));
    return first == npos ? blanks : separators[first];
}

bool holds_key(std::string_view line, char separator, const KeyType& key_type) {
    Cells cells;
    Cells words;
    split_line(line, {separator}, key_type, cells);
    for (const auto cell : cells)
        split_words(value_of(cell), key_type, words);
    // Even a very short number is an NSAP prefix when it is alone on its line.
    const bool is_lone_number = key_type.syntax != nullptr && cells.size() == 1 &&
                                words.size() == 1 && !words[0].empty() && is_digit(words[0][0]) &&
                                is_spaced_hex(words[0]);
    return is_lone_number || std::ranges::any_of(words, [&key_type](auto word) {
               return key_type.address_match(word) != AddressMatch::none;
           });
}

TableDialect choose_dialect(const Lines& rows, std::string_view header, const KeyType& key_type) {
    const std::string in_header = separators_in(header, key_type);
    std::array<size_t, separators.size()> votes{};
    bool has_frame = !contains(in_header, '|') || trim(header).starts_with('|');
    for (const auto row : rows) {
        for (const char separator : separators_in(row, key_type))
            if (contains(in_header, separator) || !is_punctuation(separator, row, key_type))
                ++votes[separators.find(separator)];
        has_frame = has_frame && (!contains(row, '|') || trim(row).starts_with('|'));
    }
    TableDialect dialect;
    size_t most = 0;
    for (size_t i = 0; i < votes.size(); ++i) {
        const size_t with_header = votes[i] + (contains(in_header, separators[i]) ? 1 : 0);
        if (votes[i] > 0 && 2 * with_header >= rows.size() && with_header > most) {
            most = with_header;
            dialect.separator = separators[i];
        }
    }
    dialect.has_frame = has_frame && dialect.separator == '|';
    dialect.merges_separators =
        header.empty() && dialect.separator == '\t' && has_padding_tabs(rows, key_type);
    return dialect;
}

/// A heading after two spaces starts a column. After one space it does so only if most rows start a
/// word there too, since a heading may have several words.
std::vector<size_t> find_column_starts(std::string_view header, const Lines& rows) {
    if (contains(header, '\t') || trim(header).empty())
        return {};
    const auto header_spaces = spaces_in(header);
    std::vector<size_t> rows_starting(header_spaces.size());
    std::vector<size_t> rows_crossing(header_spaces.size());
    for (const auto row : rows) {
        const auto spaces = spaces_in(row);
        for (size_t at = 1; at < std::min(header_spaces.size(), spaces.size()); ++at) {
            rows_starting[at] += spaces[at - 1] && !spaces[at] ? 1 : 0;
            rows_crossing[at] += spaces[at - 1] ? 0 : 1;
        }
    }
    std::vector<size_t> starts{0};
    bool has_gap = false;
    for (size_t at = header.find_first_not_of(' ') + 2; at < header_spaces.size(); ++at) {
        if (header_spaces[at] || !header_spaces[at - 1])
            continue;
        const bool follows_gap = header_spaces[at - 2];
        if (follows_gap && 2 * rows_crossing[at] >= rows.size())
            return {};
        if (follows_gap || (rows_crossing[at] == 0 && 2 * rows_starting[at] > rows.size()))
            starts.push_back(at);
        has_gap = has_gap || follows_gap;
    }
    return has_gap ? starts : std::vector<size_t>();
}

} // namespace nsap
