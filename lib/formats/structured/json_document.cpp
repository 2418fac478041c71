// The one file that includes nlohmann-json.
#include "formats/structured/document.h"

#include <nlohmann/json.hpp>

namespace nsap::document {
namespace {

/// The parser's events carry no place, so it reads through this, which leaves a trace.
struct Cursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = ptrdiff_t;
    using pointer = const char*;
    using reference = char;

    const char** at;

    char operator*() const { return **at; }
    Cursor& operator++() {
        ++*at;
        return *this;
    }
    bool operator==(const Cursor& other) const { return *at == *other.at; }
};

class JsonEvents {
public:
    JsonEvents(const char* const& at, Outline& outline)
        : at_(at), counted_(at), outline_(outline) {}

    bool null() { return scalar(""); }
    bool boolean(bool value) { return scalar(value ? "true" : "false"); }
    bool number_integer(int64_t number) { return scalar(std::to_string(number)); }
    bool number_unsigned(uint64_t number) { return scalar(std::to_string(number)); }
    /// As it was typed: 49.0010 is an area.
    bool number_float(double /*number*/, const std::string& text) { return scalar(text); }
    bool string(const std::string& text) { return scalar(text); }
    static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return true; }
    bool start_object(size_t /*size*/) { return open(true); }
    bool start_array(size_t /*size*/) { return open(false); }
    bool end_object() { return end_array(); }
    bool end_array() {
        outline_.close();
        return true;
    }
    bool key(const std::string& text) {
        outline_.key(text, line());
        return true;
    }
    bool parse_error(size_t /*position*/, const std::string& token, const std::exception& error) {
        std::string_view fault = error.what();
        const size_t dash = fault.find(" - ");
        fault = dash == npos ? "a number is out of range" : fault.substr(dash + 3);
        const size_t last_read = fault.find("; last read");
        const auto near = token.substr(token.size() - std::min<size_t>(token.size(), 30));
        throw SyntaxError{line(), concat("this is not valid JSON: ", fault.substr(0, last_read),
                                         last_read == npos ? "" : " at the end of " + quote(near))};
    }

private:
    /// That of the last character read.
    uint32_t line() {
        for (; at_ - counted_ > 1; ++counted_)
            line_ += counted_[0] == '\n' || (counted_[0] == '\r' && counted_[1] != '\n') ? 1 : 0;
        return line_;
    }
    bool scalar(std::string_view text) {
        outline_.scalar(text, line());
        return true;
    }
    bool open(bool mapping) {
        outline_.open(mapping, line());
        return true;
    }

    const char* const& at_;
    const char* counted_;
    uint32_t line_ = 1;
    Outline& outline_;
};

} // namespace

void parse_json(std::string_view text, Outline& outline) {
    const char* at = text.data();
    const char* end = at + (text.find_last_not_of(" \t\r\n") + 1);
    JsonEvents events(at, outline);
    // One value after another, as in JSON Lines. Comments are let pass.
    while ((at = after_prompts({at, end}).data()) != end)
        nlohmann::json::sax_parse(Cursor{&at}, Cursor{&end}, &events,
                                  nlohmann::json::input_format_t::json, false, true);
}

} // namespace nsap::document
