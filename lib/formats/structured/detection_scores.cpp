// Tells documents from tables and configurations, by the file's name and by how lines begin.
#include "formats/structured/document.h"
#include "formats/structured/tree_builder.h"

namespace nsap {
namespace {

/// Removes a key and its colon from the start of the line, if one is there.
std::optional<std::string_view> take_yaml_key(std::string_view& line) {
    const bool is_quoted = !line.empty() && contains("\"'", line[0]);
    size_t colon = line.find(':', is_quoted ? line.find(line[0], 1) : 0);
    while (colon != npos && colon + 1 < line.size() && !is_blank(line[colon + 1]))
        colon = line.find(':', colon + 1);
    const auto key = line.substr(0, colon);
    if (colon == npos || colon == 0 || (!is_quoted && key.find_first_of("#\t,;|>") != npos))
        return {};
    line = trim(line.substr(colon + 1));
    return key;
}

constexpr std::string_view cell_separators = " \t,;";

bool is_address_cell(std::string_view word) {
    return address_match(word, {}) >= AddressMatch::bare_system_id;
}

/// Whether the text is several cells, and one of the first `most` is an address.
bool has_address_cell(std::string_view text, size_t most = npos) {
    text = trim(text.substr(0, text.find(" #")));
    if (text.find_first_of(cell_separators) == npos || contains("[{\"'&", text[0]))
        return false;
    for (; !text.empty() && most > 0; --most) {
        const auto word = text.substr(0, text.find_first_of(cell_separators));
        if (is_address_cell(word))
            return true;
        text.remove_prefix(std::min(word.size() + 1, text.size()));
    }
    return false;
}

/// A table's rows may have a dash before them, or a colon after the first cell.
bool is_table_row(std::optional<std::string_view> key, std::string_view value) {
    if (!key)
        return has_address_cell(value);
    // "grep -H" puts a file's name and a colon before each line that it finds.
    const bool is_grep_output = key->find_first_of("./:") != npos || value.starts_with("net ");
    return has_address_cell(*key) || (!value.empty() && is_address_cell(*key)) ||
           has_address_cell(value, is_grep_output ? npos : 1);
}

bool is_yaml_header(std::string_view line) {
    return trim(line) == "---" || line.starts_with("--- #") || line.starts_with("%YAML");
}

bool is_yaml_punctuation(std::string_view line) {
    return is_yaml_header(line) || is_one_of(line, "... { [") || contains("]}", line[0]);
}

/// Zero unless the first line and most of the others are entries of mappings or lists.
size_t count_yaml_lines(const Sample& sample) {
    size_t count = 0;
    bool has_key = false;
    size_t value_indent = npos; // lines that are indented further continue a value
    for (const auto whole : sample.lines()) {
        auto line = trim(whole);
        const size_t indent = whole.find_first_not_of(" \t");
        if (indent > value_indent || is_yaml_punctuation(line)) {
            ++count;
            continue;
        }
        const bool is_item = line.starts_with("- ") || line == "-";
        line = trim(line.substr(is_item ? 1 : 0));
        if (line.starts_with('&'))
            line = trim(line.substr(std::min(line.find(' '), line.size())));
        const bool is_flow = !line.empty() && contains("[{", line[0]);
        const auto key = take_yaml_key(line);
        const bool is_nested = has_key && (indent > 0 || (is_item && !key));
        const bool is_entry =
            (key || is_item) && (is_flow || is_nested || !is_table_row(key, line));
        if (!is_entry && count == 0)
            return 0;
        count += is_entry ? 1 : 0;
        has_key = has_key || (is_entry && key);
        const bool may_continue = is_entry && !line.empty() && contains("|>[{\"'!", line[0]);
        value_indent = may_continue ? indent + (is_item && key ? 2 : 0) : npos;
    }
    return has_key && 2 * count > sample.lines().size() ? count : 0;
}

bool has_valid_yaml_syntax(std::string_view start) {
    const bool is_whole = start.size() < longest_line;
    if (!is_whole)
        start = start.substr(0, start.rfind('\n') + 1);
    return document::is_valid_yaml(start, is_whole);
}

/// The first few characters that are not blank.
std::string first_json_characters(const Sample& sample) {
    constexpr size_t enough = 16;
    std::string start;
    for (const auto line : sample.lines()) {
        if (trim(line).starts_with("//"))
            continue;
        for (size_t at = 0; at < line.size() && start.size() < enough; ++at)
            if (!is_blank(line[at]))
                start += line[at];
        if (start.size() == enough)
            break;
    }
    return start;
}

} // namespace

size_t json_detection_score(const Sample& sample) {
    const std::string start = first_json_characters(sample);
    const size_t lists = std::min(start.find_first_not_of('['), start.size());
    const auto rest = std::string_view(start).substr(lists);
    const bool begins_object = rest.starts_with("{\"") || rest.starts_with("{}") || rest == "{";
    const bool begins_list = lists > 2 || (lists > 0 && (rest.empty() || contains("\"]", rest[0])));
    return begins_object || begins_list ? sample.lines().size() : 0;
}

size_t yaml_detection_score(const Sample& sample) {
    if (json_detection_score(sample) > 0 || count_yaml_lines(sample) == 0)
        return 0;
    // Much other text has a colon after its first words, and must not be called broken YAML.
    const bool is_declared = ends_with_fold(sample.file_name, ".yml") ||
                             ends_with_fold(sample.file_name, ".yaml") ||
                             is_yaml_header(sample.lines().front());
    if (is_declared)
        return sample.lines().size();
    return has_valid_yaml_syntax(sample.text()) ? count_yaml_lines(sample) : 0;
}

size_t ini_detection_score(const Sample& sample) {
    return document::is_ini_inventory(sample) ? sample.lines().size() : 0;
}

} // namespace nsap
