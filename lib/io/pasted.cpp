#include "io/pasted.h"

#include "base/block.h"
#include "base/text.h"

namespace nsap {
namespace {

/// Whether the text starts with U+2000 plus a number from `low` to `high`.
bool starts_with_punctuation(std::string_view text, int low, int high) {
    if (text.size() < 3 || text[0] != '\xe2' || (text[1] != '\x80' && text[1] != '\x81') ||
        (text[2] & 0xc0) != 0x80)
        return false;
    const int number = (text[1] & 1) << 6 | (text[2] & 0x3f);
    return number >= low && number <= high;
}

/// The bytes that begin what clean() changes.
constexpr auto may_be_odd =
    make_character_set([](char c) { return contains("\xa0\xc2\xe2\xe3\xef\f\x1a\x1b", c); });

bool has_odd_bytes(std::string_view line) {
    for (size_t at = 0; at < line.size(); at += block_size) {
        // The bytes that are not ASCII are negative here.
        const auto is_unusual = [](auto c) {
            return (c < '\t') | (c == '\f') | (c == 0x1a) | (c == 0x1b);
        };
        if (Block(line, at).where(is_unusual) != 0)
            return std::ranges::any_of(line, std::cref(may_be_odd));
    }
    return false;
}

/// The ASCII for a character of U+2500 to U+257F, with which tables are drawn; else NUL.
char drawn_as(std::string_view text) {
    if (text.size() < 3 || text[0] != '\xe2' || (text[1] != '\x94' && text[1] != '\x95') ||
        (text[2] & 0xc0) != 0x80)
        return '\0';
    const int number = (text[1] & 1) << 6 | (text[2] & 0x3f);
    for (const int upright : {0x02, 0x03, 0x06, 0x07, 0x0a, 0x0b, 0x51})
        if (number == upright)
            return '|';
    return '-';
}

struct PlainForm {
    size_t length;             // of the original
    std::optional<char> plain; // none if the original is dropped
};

/// For the character that starts the text.
PlainForm plain_form_of(std::string_view text, bool follows_ascii) {
    if (const size_t length = std::max(zero_width_length(text), colour_code_length(text)))
        return {length, {}};
    // In Latin-1 and Windows code pages a no-break space is a0 alone; in UTF-8, a0 never is.
    if (text[0] == '\xa0' && follows_ascii)
        return {1, ' '};
    if (const size_t length = odd_space_length(text))
        return {length, ' '};
    if (starts_with_punctuation(text, 0x18, 0x1f)) // curly quotes
        return {3, '\''};
    if (const char stroke = drawn_as(text))
        return {3, stroke};
    return {1, text[0]};
}

} // namespace

size_t colour_code_length(std::string_view text) {
    const size_t end = text.starts_with("\x1b[") ? text.find_first_not_of("0123456789;", 2) : npos;
    return end != npos && contains("mK", text[end]) ? end + 1 : 0;
}

size_t odd_space_length(std::string_view text) {
    if (text.starts_with('\f') || text.starts_with('\x1a')) // DOS ends a file with the latter
        return 1;
    if (text.starts_with("\xc2\xa0"))
        return 2;
    const bool wide = starts_with_punctuation(text, 0x00, 0x0a) ||
                      starts_with_punctuation(text, 0x2f, 0x2f) || text.starts_with("\xe3\x80\x80");
    return wide ? 3 : 0;
}

size_t zero_width_length(std::string_view text) {
    if (text.starts_with("\xc2\xad"))
        return 2;
    const bool found =
        starts_with_punctuation(text, 0x0b, 0x0f) || starts_with_punctuation(text, 0x2a, 0x2e) ||
        starts_with_punctuation(text, 0x60, 0x69) || text.starts_with(byte_order_mark);
    return found ? 3 : 0;
}

std::string_view CleanLine::clean(std::string_view line) {
    line_ = line;
    changed_ = has_odd_bytes(line);
    return changed_ ? replace_odd_characters(line) : line;
}

std::string_view CleanLine::replace_odd_characters(std::string_view line) {
    text_.clear();
    offsets_.clear();
    for (size_t at = 0; at < line.size();) {
        const auto* run_end = std::find_if(line.begin() + at, line.end(), std::cref(may_be_odd));
        text_.append(line.begin() + at, run_end);
        for (; offsets_.size() < text_.size(); ++at)
            offsets_.push_back(static_cast<uint32_t>(at));
        if (at == line.size())
            break;
        const bool follows_ascii = text_.empty() || (text_.back() & 0x80) == 0;
        const auto [length, plain] = plain_form_of(line.substr(at), follows_ascii);
        if (plain) {
            text_ += *plain;
            offsets_.push_back(static_cast<uint32_t>(at));
        }
        at += length;
    }
    offsets_.push_back(static_cast<uint32_t>(line.size()));
    return text_;
}

std::string_view CleanLine::original(std::string_view part) const {
    if (!changed_)
        return part;
    const auto first = static_cast<size_t>(part.data() - text_.data());
    const size_t start = offsets_[first];
    return line_.substr(start, part.empty() ? 0 : offsets_[first + part.size() - 1] + 1 - start);
}

} // namespace nsap
