// Cutting one line of a table into cells. Lines must have LineReader::padding after them.
#pragma once

#include "base/block.h"
#include "formats/table/key_type.h"
#include "formats/table/words.h"

namespace nsap {

/// The separator of a line whose cells stand between blanks.
constexpr char blanks = ' ';

using Cells = std::vector<std::string_view>;

struct TableDialect {
    char separator = blanks;
    bool framed = false;          // a bar begins each line, and may end it
    bool squeezed = false;        // several separators together are one
    std::vector<size_t> starts{}; // of columns that line up between blanks, in characters
};

/// How a line was cut.
enum class CutState { in_cells, in_words, open_quote, broken_quote };

/// Fills `cells`, with at least one. A line that lacks the separator, or that does not keep to the
/// starts, is cut in words.
CutState split_line(std::string_view line, const TableDialect& dialect, const KeyType& key_type,
                    Cells& cells);
/// Appends the words up to any comment. An address with blanks in it is one word.
void cut_words(std::string_view text, const KeyType& key_type, Cells& words);

std::string_view unwrap(std::string_view cell);
/// A cell without its padding, and the quotes and marks that CSV, Markdown and spreadsheets add.
inline std::string_view value_of(std::string_view cell) {
    const bool plain =
        !cell.empty() && is_letter_or_digit(cell.front()) && is_letter_or_digit(cell.back());
    return plain ? cell : unwrap(cell);
}

inline bool has_blank(std::string_view cell) {
    for (size_t at = 0; at < cell.size(); at += block_size)
        if ((Block(cell.data() + at).any_of(' ', '\t') & first_bytes(cell.size() - at)) != 0)
            return true;
    return false;
}

/// A host name that is no number, address or date, and so can be taken for a row's name.
bool is_likely_name(std::string_view value, const KeyType& key_type);
/// An IPv4 or MAC address, or one of IS-IS's IDs.
bool identifies_router(std::string_view value);
/// 49, 0001 or 0x49: a piece of an address, as far as anyone can tell.
bool is_hex_piece(std::string_view value);

inline bool begins_with_afi(std::string_view value) {
    return value.size() >= 2 && contains("345", value[0]) && is_hex_piece(value);
}
/// For "49 0001 1921 6800 1001 00 r", which holds no prefix: whether that starts at `column`.
bool starts_pieces(const Cells& cells, size_t column, bool in_words);
constexpr std::string_view in_pieces =
    "may hold an address in pieces; join them with dots, or give --column";

} // namespace nsap
