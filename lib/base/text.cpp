#include "base/text.h"

namespace nsap {
namespace {

bool is_visible(uint32_t code) {
    const auto within = [code](uint32_t low, uint32_t high) { return code >= low && code <= high; };
    return code >= 0x20 && !within(0x7f, 0xa0) && !within(0x200b, 0x200f) &&
           !within(0x2028, 0x202e) && !within(0x2060, 0x2069) && code != 0xfeff;
}

} // namespace

Character first_character(std::string_view text) {
    constexpr Character broken{0xfffd, 1};
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80)
        return {lead, 1};
    const size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc2 || lead > 0xf4 || text.size() < length)
        return broken;
    uint32_t code = lead & (0x7fU >> length);
    for (const char c : text.substr(1, length - 1)) {
        if ((c & 0xc0) != 0x80)
            return broken;
        code = code << 6 | (c & 0x3fU);
    }
    const uint32_t least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
    return code < least || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)
               ? broken
               : Character{code, length};
}

int compare_fold(std::string_view a, std::string_view b) {
    for (size_t i = 0; i < std::min(a.size(), b.size()); ++i)
        if (const int difference = to_lower(a[i]) - to_lower(b[i]))
            return difference;
    return static_cast<int>(a.size() > b.size()) - static_cast<int>(a.size() < b.size());
}

bool is_one_of(std::string_view word, std::string_view list) {
    for (size_t start = 0, end = 0; start < list.size(); start = ++end) {
        while (end < list.size() && list[end] != ' ')
            ++end;
        if (equal_fold(word, {&list[start], end - start}))
            return true;
    }
    return false;
}

std::string_view take_word(std::string_view& text) {
    size_t start = 0;
    while (start < text.size() && is_blank(text[start]))
        ++start;
    size_t end = start;
    while (end < text.size() && !is_blank(text[end]))
        ++end;
    const auto word = text.substr(start, end - start);
    text.remove_prefix(end);
    return word;
}

std::string_view take_until(std::string_view& text, char separator) {
    const auto part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return part;
}

std::optional<uint32_t> parse_number(std::string_view text, uint32_t most) {
    uint64_t value = 0;
    for (const char c : text) {
        value = value * 10 + (c & 0x0fU);
        if (!is_digit(c) || value > most)
            return {};
    }
    if (text.empty())
        return {};
    return static_cast<uint32_t>(value);
}

std::string lower_case(std::string_view text) {
    std::string out(text);
    std::transform(out.begin(), out.end(), out.begin(), to_lower);
    return out;
}

std::string upper_case(std::string_view text) {
    std::string out(text);
    std::transform(out.begin(), out.end(), out.begin(), to_upper);
    return out;
}

std::string to_hex(std::string_view bytes) {
    std::string out;
    for (const char c : bytes) {
        out += hex_digits[c >> 4 & 15];
        out += hex_digits[c & 15];
    }
    return out;
}

std::string from_hex(std::string_view digits) {
    std::string out;
    for (size_t i = 0; i + 1 < digits.size(); i += 2)
        out += static_cast<char>(hex_value(digits[i]) << 4 | hex_value(digits[i + 1]));
    return out;
}

std::string quote(std::string_view text) {
    constexpr size_t longest = 140;
    return concat('\'', text.substr(0, longest), text.size() > longest ? "...'" : "'");
}

std::string printable(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const auto [code, length] = first_character(text);
        const bool shown = is_visible(code) && (code < 0x80 || length > 1);
        if (shown)
            out += text.substr(0, length);
        else
            out += "\\x" + to_hex(text.substr(0, 1));
        text.remove_prefix(shown ? length : 1);
    }
    return out;
}

std::string Piece::join(std::initializer_list<Piece> pieces) {
    size_t size = 0;
    for (const Piece& piece : pieces)
        size += piece.kind_ == Kind::text ? piece.text_.size() : 1;
    std::string out;
    out.reserve(size);
    for (const Piece& piece : pieces) {
        if (piece.kind_ == Kind::text)
            out += piece.text_;
        else if (piece.kind_ == Kind::character)
            out += static_cast<char>(piece.number_);
        else
            out += std::to_string(piece.number_);
    }
    return out;
}

std::string counted(size_t count, std::string_view one, std::string_view many) {
    return concat(count, ' ', count == 1 ? one : many);
}

} // namespace nsap
