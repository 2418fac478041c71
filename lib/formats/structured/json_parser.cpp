// The one file that includes nlohmann-json.
#include "formats/structured/tree_builder.h"
#include "io/line_ends.h"

#include <nlohmann/json.hpp>

namespace nsap::document {
namespace {

/// The parser's events carry no place, so it reads through an iterator whose position we can
/// see.
struct JsonCursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = ptrdiff_t;
    using pointer = const char*;
    using reference = char;

    const char** at;

    char operator*() const { return **at; }
    JsonCursor& operator++() {
        ++*at;
        return *this;
    }
    bool operator==(const JsonCursor& other) const { return *at == *other.at; }
};

/// Gives the line of each place in a text. The places must be asked for in order.
class JsonLineCounter {
public:
    JsonLineCounter(const char* start, uint32_t first_line) : counted_(start), line_(first_line) {}

    uint32_t line_of(const char* place) {
        for (; counted_ < place; ++counted_)
            if (*counted_ == '\n' || (*counted_ == '\r' && counted_[1] != '\n'))
                ++line_;
        return line_;
    }

private:
    const char* counted_;
    uint32_t line_;
};

class JsonEvents {
public:
    JsonEvents(const char* const& at, uint32_t first_line, TreeBuilder& builder)
        : at_(at), lines_(at, first_line), builder_(builder) {}

    bool null() { return scalar(""); }
    bool boolean(bool value) { return scalar(value ? "true" : "false"); }
    bool number_integer(int64_t value) { return number(std::to_string(value)); }
    bool number_unsigned(uint64_t value) { return number(std::to_string(value)); }
    /// The text is taken as it was typed, since 49.0010 is an area.
    bool number_float(double /*value*/, const std::string& text) { return number(text); }
    bool string(const std::string& text) { return scalar(text); }
    static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return true; }
    bool start_object(size_t /*size*/) { return open(NodeKind::mapping); }
    bool start_array(size_t /*size*/) { return open(NodeKind::list); }
    bool end_object() { return end_array(); }
    bool end_array() {
        builder_.close();
        return true;
    }
    bool key(const std::string& text) {
        builder_.key(text, line());
        return true;
    }
    bool parse_error(size_t position, const std::string& token, const std::exception& error) {
        std::string_view fault = error.what();
        const size_t dash = fault.find(" - ");
        fault = dash == npos ? "a number is out of range" : fault.substr(dash + 3);
        const size_t last_read = fault.find("; last read");
        auto message = concat("this is not valid JSON: ", fault.substr(0, last_read));
        if (last_read != npos)
            message += " at the end of " +
                       quote(token.substr(token.size() - std::min<size_t>(token.size(), 30)));
        // The parser counts its attempt to read past the end.
        throw DocumentSyntaxError{line(), message, position > value_room_};
    }

    /// `room` is the number of bytes from the value's start to the end of the text.
    void begin_value(size_t room) { value_room_ = room; }

private:
    /// The line of the last character that was read.
    uint32_t line() { return lines_.line_of(at_ - 1); }
    bool scalar(std::string_view text) {
        builder_.scalar({text, line()});
        return true;
    }
    bool number(std::string_view text) {
        builder_.scalar({.text = text, .line = line(), .is_number = true});
        return true;
    }
    bool open(NodeKind kind) {
        builder_.open(kind, line());
        return true;
    }

    const char* const& at_;
    JsonLineCounter lines_;
    TreeBuilder& builder_;
    size_t value_room_ = 0;
};

/// The length of the string or comment that begins the text, or else 1.
size_t json_token_length(std::string_view text) {
    if (text.starts_with("//"))
        return take_line(text).size();
    if (text.starts_with("/*"))
        return std::min(text.find("*/", 2), text.size() - 2) + 2;
    if (text[0] != '"')
        return 1;
    size_t length = 1;
    while (length < text.size() && text[length] != '"')
        length += text[length] == '\\' ? 2 : 1;
    return std::min(length + 1, text.size());
}

/// The parser skips comments without an event, so they are found here. Returns the text without
/// the blanks and comments at its end.
std::string_view scan_json_comments(std::string_view text, uint32_t first_line,
                                    TreeBuilder& builder) {
    if (!contains(text, '/'))
        return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
    JsonLineCounter lines(text.data(), first_line);
    size_t content_end = 0;
    for (size_t at = 0; at < text.size();) {
        const auto token = text.substr(at, json_token_length(text.substr(at)));
        at += token.size();
        if (token.size() > 1 && token[0] == '/')
            builder.comment(token, {lines.line_of(&token.front()), lines.line_of(&token.back())});
        else if (!contains(" \t\r\n", token[0]))
            content_end = at;
    }
    return text.substr(0, content_end);
}

} // namespace

void parse_json(std::string_view text, uint32_t first_line, TreeBuilder& builder) {
    const auto values = scan_json_comments(text, first_line, builder);
    const char* at = values.data();
    const char* end = at + values.size();
    JsonEvents events(at, first_line, builder);
    while (at != end) {
        events.begin_value(static_cast<size_t>(end - at));
        nlohmann::json::sax_parse(JsonCursor{&at}, JsonCursor{&end}, &events,
                                  nlohmann::json::input_format_t::json, false, true);
    }
}

} // namespace nsap::document
