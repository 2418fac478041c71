#include "formats/table/separator.h"

namespace nsap {
namespace {

constexpr std::string_view separators = "\t;,|";

/// Whether the words before a '#' or ';' are a row of blank-separated text, making it a comment.
bool starts_comment(std::string_view before, char mark, const KeyType& key_type) {
    size_t words = 0;
    bool keyed = false;
    for (auto word = take_word(before); !word.empty(); word = take_word(before), ++words)
        keyed = keyed || key_type.address_match(word) != AddressMatch::none;
    return keyed && (mark == '#' || words > 1);
}

/// Those that stand between cells, outside quotes, comments and Wireshark's brackets.
std::string separators_in(std::string_view line, const KeyType& key_type) {
    const auto text = trim(line);
    if (text.size() > 1 && text.starts_with('|') && text.ends_with('|'))
        return "|";
    std::string found;
    bool marked = false;
    for (size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        const char before = at == 0 ? ' ' : text[at - 1];
        const bool begins_cell = before == ' ' || contains(separators, before);
        if (c == '"' && (begins_cell || before == '"'))
            at = std::min(text.find('"', at + 1), text.size());
        else if (c == '[' && text.substr(at, 32).find(']') != npos)
            at = text.find(']', at);
        else if (contains("#;", c) && is_blank(before) && !std::exchange(marked, true) &&
                 starts_comment(text.substr(0, at), c, key_type))
            return separators_in(text.substr(0, at), key_type);
        else if (at + 1 < text.size() && contains(separators, c) && !contains(found, c))
            found += c;
    }
    // Tabs are blanks too, where all that they separate is hex.
    if (key_type.syntax != nullptr && text.find('\t') != text.rfind('\t') && is_spaced_hex(text))
        return "";
    return found;
}

/// In "ADDRESS core1 rack 4, row 2" the comma is no separator.
bool begins_with_words(std::string_view row, char separator, const KeyType& key_type) {
    Cells words;
    cut_words(take_until(row, separator), key_type, words);
    return separator != '\t' && words.size() > 1 &&
           std::any_of(words.begin(), words.end(), [&](auto word) {
               return key_type.address_match(word) > AddressMatch::bare;
           });
}

/// Tabs that only line up the columns of a hosts file leave empty cells in some rows.
bool has_padding_tabs(const Lines& rows, const KeyType& key_type) {
    size_t most_filled = 0;
    size_t padded = 0;
    std::vector<size_t> widths;
    Cells cells;
    for (const auto row : rows) {
        split_line(row, {'\t'}, key_type, cells);
        widths.push_back(cells.size());
        split_line(row, {'\t', false, true}, key_type, cells);
        most_filled = std::max(most_filled, cells.size());
        padded += cells.size() < widths.back() ? 1 : 0;
    }
    std::sort(widths.begin(), widths.end());
    const auto regular = std::count(widths.begin(), widths.end(), widths[widths.size() / 2]);
    return most_filled <= 2 || (padded > 0 && 4 * static_cast<size_t>(regular) < 3 * rows.size());
}

/// Whether each character is a blank.
std::vector<bool> blanks_in(std::string_view line) {
    std::vector<bool> found;
    for (const char c : line)
        if ((c & 0xc0) != 0x80)
            found.push_back(c == ' ');
    return found;
}

} // namespace

char find_separator(std::string_view line, const KeyType& key_type) {
    if (line.find_first_of(separators) == npos)
        return blanks;
    const size_t first = separators.find_first_of(separators_in(line, key_type));
    return first == npos ? blanks : separators[first];
}

bool holds_key(std::string_view line, const KeyType& key_type) {
    Cells cells;
    Cells words;
    split_line(line, {find_separator(line, key_type)}, key_type, cells);
    for (const auto cell : cells)
        cut_words(value_of(cell), key_type, words);
    const bool lone_number = key_type.syntax != nullptr && cells.size() == 1 && words.size() == 1 &&
                             !words[0].empty() && is_digit(words[0][0]) && is_spaced_hex(words[0]);
    return lone_number || std::any_of(words.begin(), words.end(), [&key_type](auto word) {
               return key_type.address_match(word) != AddressMatch::none;
           });
}

TableDialect choose_cutting(const Lines& rows, std::string_view above, const KeyType& key_type) {
    const std::string in_header = separators_in(above, key_type);
    std::array<size_t, separators.size()> votes{};
    bool framed = !contains(in_header, '|') || trim(above).starts_with('|');
    for (const auto row : rows) {
        for (const char separator : separators_in(row, key_type))
            if (contains(in_header, separator) || !begins_with_words(row, separator, key_type))
                ++votes[separators.find(separator)];
        framed = framed && (!contains(row, '|') || trim(row).starts_with('|'));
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
    dialect.framed = framed && dialect.separator == '|';
    dialect.squeezed = dialect.separator == '\t' && has_padding_tabs(rows, key_type);
    return dialect;
}

std::vector<size_t> column_starts(std::string_view header, const Lines& rows) {
    const auto head = blanks_in(header);
    std::vector<size_t> starting(head.size());
    std::vector<size_t> crossing(head.size());
    for (const auto row : rows) {
        const auto blank = blanks_in(row);
        for (size_t at = 1; at < std::min(head.size(), blank.size()); ++at) {
            starting[at] += blank[at - 1] && !blank[at] ? 1 : 0;
            crossing[at] += blank[at - 1] ? 0 : 1;
        }
    }
    std::vector<size_t> starts{0};
    bool has_gap = false;
    for (size_t at = header.find_first_not_of(' ') + 2; at < head.size(); ++at) {
        if (head[at] || !head[at - 1])
            continue;
        const bool gap = head[at - 2];
        if (gap && 2 * crossing[at] >= rows.size())
            return {};
        if (gap || (crossing[at] == 0 && 2 * starting[at] > rows.size()))
            starts.push_back(at);
        has_gap = has_gap || gap;
    }
    return has_gap && !contains(header, '\t') ? starts : std::vector<size_t>();
}

} // namespace nsap
