#include "io/json.h"

#include "base/text.h"

#include <charconv>

namespace nsap {
namespace {

constexpr size_t longest_escape = 6;

/// All else is escaped, so that no control reaches a terminal.
constexpr auto is_literal =
    make_character_set([](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; });

char* write_unit(char* out, uint32_t unit) {
    *out++ = '\\';
    if (const size_t at = std::string_view("\"\\\b\f\n\r\t").find(static_cast<char>(unit));
        unit < 0x80 && at != npos) {
        *out++ = "\"\\bfnrt"[at];
        return out;
    }
    *out++ = 'u';
    for (int shift = 12; shift >= 0; shift -= 4)
        *out++ = hex_digits[unit >> shift & 15];
    return out;
}

char* write_escaped(char* out, std::string_view text) {
    while (!text.empty()) {
        const auto [code, length] = first_character(text);
        text.remove_prefix(length);
        if (code < 0x80 && is_literal(static_cast<char>(code)))
            *out++ = static_cast<char>(code);
        else if (code < 0x10000)
            out = write_unit(out, code);
        else
            out = write_unit(write_unit(out, 0xd7c0 + (code >> 10)), 0xdc00 + (code & 0x3ff));
    }
    return out;
}

} // namespace

char* JsonObject::begin(std::string_view key, size_t value_room) {
    if (const size_t needed = size_ + key.size() + value_room + 4; text_.size() < needed)
        text_.resize(2 * needed);
    char* out = text_.data() + size_;
    if (size_ > 0 && out[-1] != '{' && out[-1] != '[')
        *out++ = ',';
    if (key.empty())
        return out;
    *out++ = '"';
    out += key.copy(out, key.size());
    *out++ = '"';
    *out++ = ':';
    return out;
}

JsonObject& JsonObject::end(const char* at) {
    size_ = static_cast<size_t>(at - text_.data());
    return *this;
}

JsonObject& JsonObject::add(std::string_view key, std::string_view text) {
    char* out = begin(key, longest_escape * text.size() + 2);
    *out++ = '"';
    bool literal = true;
    for (size_t at = 0; at < text.size(); ++at)
        literal &= is_literal(out[at] = text[at]);
    out = literal ? out + text.size() : write_escaped(out, text);
    *out++ = '"';
    return end(out);
}

JsonObject& JsonObject::add(std::string_view key, uint64_t number) {
    constexpr size_t most_digits = 20;
    char* out = begin(key, most_digits);
    return end(std::to_chars(out, out + most_digits, number).ptr);
}

JsonObject& JsonObject::add(std::string_view key, const std::vector<JsonObject>& objects) {
    open(key, '[');
    for (const JsonObject& object : objects) {
        const auto members = object.members();
        open("");
        end(std::copy(members.begin(), members.end(), begin("", members.size()))).close();
    }
    return close(']');
}

JsonObject& JsonObject::add(std::string_view key, const std::vector<std::string>& texts) {
    open(key, '[');
    for (const auto& text : texts)
        add("", text);
    return close(']');
}

JsonObject& JsonObject::add_null(std::string_view key) {
    return end(std::copy_n("null", 4, begin(key, 4)));
}

JsonObject& JsonObject::open(std::string_view key, char bracket) {
    char* out = begin(key, 1);
    *out = bracket;
    return end(out + 1);
}

JsonObject& JsonObject::close(char bracket) {
    if (text_.size() == size_)
        text_ += bracket;
    text_[size_++] = bracket;
    return *this;
}

} // namespace nsap
