#include "formats/config/statement.h"

namespace nsap {
namespace {

constexpr auto separates_words =
    make_character_set([](char c) { return is_blank(c) || c == '[' || c == ']'; });

size_t bare_word_length(std::string_view text) {
    size_t length = 0;
    while (length < text.size() && !separates_words(text[length])) {
        if (text[length] == '{') // a template may have blanks in it
            length += std::max<size_t>(template_length(text.substr(length)), 1);
        else
            ++length;
    }
    return length;
}

} // namespace

size_t template_length(std::string_view text) {
    constexpr size_t longest_template = 200;
    if (!text.starts_with("{{") && !text.starts_with("${"))
        return 0;
    const std::string_view end = text[0] == '$' ? "}" : "}}";
    const size_t at = text.substr(0, longest_template).find(end);
    return at == npos ? 0 : at + end.size();
}

bool is_template(std::string_view word) { return word.find_first_of("${<") != npos; }

size_t string_end(std::string_view text, size_t from) {
    for (size_t at = from; at < text.size(); at += text[at] == '\\' ? 2 : 1)
        if (text[at] == '"')
            return at + 1;
    return npos;
}

std::string_view split_statement(std::string_view text, std::vector<std::string_view>& words) {
    const char* start = text.data();
    text = trim(text);
    text.remove_prefix(text.starts_with('/') ? 1 : 0);
    while (!text.empty() && !contains("!#", text[0])) {
        size_t length = 1;
        if (text[0] == '"') {
            length = std::min(string_end(text, 1), text.size() + 1);
            words.push_back(text.substr(1, length - 2));
        } else if (text[0] == '\'' && text.find('\'', 1) != npos) {
            length = text.find('\'', 1) + 1;
            words.push_back(text.substr(1, length - 2));
        } else if (!separates_words(text[0])) {
            length = bare_word_length(text);
            words.push_back(text.substr(0, length));
        }
        text.remove_prefix(std::min(length, text.size()));
    }
    return {start, text.data()};
}

} // namespace nsap
