// Telling JSON and YAML from tables and configurations, mostly by the first line.
#include "formats/structured/document.h"

#include "formats/show/session_lines.h"

namespace nsap::document {
namespace {

/// Removes a key and its colon from the start of the line, if one is there.
std::optional<std::string_view> take_key(std::string_view& line) {
    const bool quoted = !line.empty() && contains("\"'", line[0]);
    size_t colon = line.find(':', quoted ? line.find(line[0], 1) : 0);
    while (colon != npos && colon + 1 < line.size() && !is_blank(line[colon + 1]))
        colon = line.find(':', colon + 1);
    const auto key = line.substr(0, colon);
    if (colon == npos || colon == 0 || (!quoted && key.find_first_of("#\t,;|>") != npos))
        return {};
    line = trim(line.substr(colon + 1));
    return key;
}

bool has_address_among_words(std::string_view text, const Syntax& syntax) {
    text = trim(text.substr(0, text.find(" #")));
    if (text.find_first_of(" \t,;") == npos || contains("[{\"'&", text[0]))
        return false;
    while (!text.empty()) {
        const auto word = text.substr(0, text.find_first_of(" \t,;"));
        if (address_match(word, syntax) >= AddressMatch::bare_system_id)
            return true;
        text.remove_prefix(std::min(word.size() + 1, text.size()));
    }
    return false;
}

/// A table's rows may have a dash before them, or a colon after the address.
bool is_row(std::optional<std::string_view> key, std::string_view value, const Syntax& syntax) {
    if (key && (has_address_among_words(*key, syntax) ||
                (!value.empty() && address_match(*key, syntax) >= AddressMatch::bare_system_id)))
        return true;
    return has_address_among_words(value, syntax) &&
           !(key && classify(*key, {}).gives == Gives::remark);
}

/// Of a document or a flow collection.
bool is_marker(std::string_view line) {
    return is_one_of(line, "--- ... { [") || line.starts_with("--- #") ||
           line.starts_with("%YAML") || contains("]}", line[0]);
}

} // namespace

std::string_view after_prompts(std::string_view text) {
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
        if (text.empty() || !is_letter(text[0]))
            return text;
        const auto line = text.substr(0, text.find_first_of("\r\n"));
        if (!session::command_in(line))
            return text;
        text.remove_prefix(line.size());
    }
}

size_t json_detection_score(const Sample& sample) {
    std::string start; // without blanks
    for (auto line : sample.lines()) {
        line = start.empty() ? after_prompts(line) : line;
        for (size_t at = 0; at < line.size() && start.size() < 16; ++at)
            if (!is_blank(line[at]))
                start += line[at];
        if (start.size() == 16)
            break;
    }
    const size_t lists = std::min(start.find_first_not_of('['), start.size());
    const auto rest = std::string_view(start).substr(lists);
    const bool fits = rest.starts_with("{\"") || rest.starts_with("{}") || rest == "{" ||
                      lists > 2 || (lists > 0 && (rest.empty() || contains("\"]", rest[0])));
    return fits ? sample.lines().size() : 0;
}

size_t yaml_detection_score(const Sample& sample, const Syntax& syntax) {
    size_t fitting = 0;
    bool has_key = false;
    size_t value_indent = npos; // what is indented further goes on with a value
    for (const auto whole : sample.lines()) {
        auto line = trim(whole);
        const size_t indent = whole.find_first_not_of(" \t");
        if (indent > value_indent || is_marker(line)) {
            ++fitting;
            continue;
        }
        const bool item = line.starts_with("- ") || line == "-";
        line = trim(line.substr(item ? 1 : 0));
        if (line.starts_with('&'))
            line = trim(line.substr(std::min(line.find(' '), line.size())));
        const bool flow = !line.empty() && contains("[{", line[0]);
        const auto key = take_key(line);
        const bool fits =
            (key || item) && (flow || !is_row(key, line, syntax) || (indent > 0 && has_key));
        if (!fits && fitting == 0)
            return 0;
        fitting += fits ? 1 : 0;
        has_key = has_key || (fits && key);
        const bool goes_on = fits && key && !line.empty() && contains("|>[{\"'!", line[0]);
        value_indent = goes_on ? indent + (item ? 2 : 0) : npos;
    }
    return has_key && 2 * fitting > sample.lines().size() ? fitting : 0;
}

} // namespace nsap::document
