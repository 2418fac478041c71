// ASCII helpers that ignore the locale.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace nsap {

constexpr size_t npos = std::string_view::npos;
constexpr std::string_view hex_digits = "0123456789abcdef";

/// The same test as a table, for where a branch on each character would be mispredicted.
template <class Test>
constexpr auto make_character_set(Test test) {
    struct Set {
        std::array<bool, 256> members;
        constexpr bool operator()(char c) const { return members[static_cast<unsigned char>(c)]; }
    } set{};
    for (size_t c = 0; c < set.members.size(); ++c)
        set.members[c] = test(static_cast<char>(c));
    return set;
}

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool is_letter_or_digit(char c) { return is_digit(c) || is_letter(c); }
inline constexpr auto hex_set =
    make_character_set([](char c) { return is_digit(c) || (is_letter(c) && (c | 0x20) <= 'f'); });
constexpr bool is_hex(char c) { return hex_set(c); }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }
constexpr char to_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; }
constexpr unsigned hex_value(char c) { return (c & 0x0fU) + 9 * (c >> 6 & 1U); }

constexpr bool contains(std::string_view text, char c) { return text.find(c) != npos; }
/// For a literal, which the compiler turns into a few comparisons.
template <size_t Size>
constexpr bool contains(const char (&set)[Size], char c) { // NOLINT(modernize-avoid-c-arrays)
    bool found = false;
#pragma GCC unroll 16
    for (size_t i = 0; i + 1 < Size; ++i)
        found |= set[i] == c;
    return found;
}
constexpr bool all_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}
constexpr bool all_hex(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_hex);
}

constexpr bool equal_fold(std::string_view a, std::string_view b) {
    return a.size() == b.size() && std::equal(a.begin(), a.end(), b.begin(), [](char x, char y) {
               return to_lower(x) == to_lower(y);
           });
}
constexpr bool starts_with_fold(std::string_view text, std::string_view start) {
    return equal_fold(text.substr(0, start.size()), start);
}
constexpr bool ends_with_fold(std::string_view text, std::string_view end) {
    return text.size() >= end.size() && equal_fold(text.substr(text.size() - end.size()), end);
}
/// Negative, zero or positive, as strcasecmp.
int compare_fold(std::string_view a, std::string_view b);
/// Whether `word` is in the blank-separated `list`, in any letter case.
bool is_one_of(std::string_view word, std::string_view list);

constexpr std::string_view trim(std::string_view text) {
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
constexpr std::string_view without_byte_order_mark(std::string_view text) {
    return text.substr(text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0);
}

/// Removes and returns the first blank-separated word; empty when there is none.
std::string_view take_word(std::string_view& text);
/// Removes the text up to and including `separator`, and returns what stood before it.
std::string_view take_until(std::string_view& text, char separator);
/// The text from the start of `first` to the end of `last`, two views of one buffer.
inline std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.data(), static_cast<size_t>(last.data() + last.size() - first.data())};
}

/// Decimal digits and nothing else, with a value of at most `most`.
std::optional<uint32_t> parse_number(std::string_view text, uint32_t most);
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);
std::string to_hex(std::string_view bytes);
/// `digits` must be an even number of hex digits.
std::string from_hex(std::string_view digits);

struct Character {
    uint32_t code;
    size_t length;
};
/// The UTF-8 character that starts the text, which is not empty. A broken one is U+FFFD, of one
/// byte.
Character first_character(std::string_view text);

/// Input as a message shows it: in quotes, and shortened if it is long.
std::string quote(std::string_view text);
/// Turns control bytes, invisible characters and broken UTF-8 into \xNN.
std::string printable(std::string_view text);

/// Text, a character or a number, as an argument of concat().
class Piece {
public:
    Piece(std::string_view text) : text_(text) {}
    Piece(const std::string& text) : text_(text) {}
    Piece(const char* text) : text_(text) {}
    Piece(char c) : kind_(Kind::character), number_(c) {}
    Piece(std::integral auto number) : kind_(Kind::number), number_(static_cast<int64_t>(number)) {}

    static std::string join(std::initializer_list<Piece> pieces);

private:
    enum class Kind { text, character, number };
    Kind kind_ = Kind::text;
    std::string_view text_;
    int64_t number_ = 0;
};

template <class... Parts>
std::string concat(const Parts&... parts) {
    return Piece::join({parts...});
}

/// "1 host", "2 hosts".
std::string counted(size_t count, std::string_view one, std::string_view many);

} // namespace nsap
