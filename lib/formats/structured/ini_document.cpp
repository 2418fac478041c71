// An Ansible inventory is given to the outline as the YAML that says the same.
#include "formats/structured/document.h"

#include "formats/config/interpreter.h"

#include <map>

namespace nsap::document {
namespace {

struct IniLine {
    std::string_view text;
    uint32_t number;
};

struct IniGroup {
    std::vector<IniLine> hosts, vars;
};

/// Like take_word, but blanks between quotes or brackets do not end it.
std::string_view take_setting(std::string_view& text) {
    text = trim(text);
    char closing = 0;
    size_t end = 0;
    for (; end < text.size() && (closing != 0 || !is_blank(text[end])); ++end) {
        if (text[end] == closing)
            closing = 0;
        else if (closing == 0 && contains("\"'[", text[end]))
            closing = text[end] == '[' ? ']' : text[end];
    }
    const auto word = text.substr(0, end);
    text.remove_prefix(end);
    return word.starts_with('#') ? "" : word;
}

std::string_view without_quotes(std::string_view text) {
    text = trim(text);
    return text.size() >= 2 && contains("\"'", text[0]) && text.back() == text[0]
               ? text.substr(1, text.size() - 2)
               : text;
}

/// What stands between the brackets of a section's heading.
std::optional<std::string_view> section_of(std::string_view line) {
    const auto word = take_word(line);
    if (word.size() < 3 || word[0] != '[' || word.back() != ']' || !take_setting(line).empty())
        return {};
    return word.substr(1, word.size() - 2);
}

void give_setting(std::string_view setting, uint32_t line, Outline& outline) {
    if (!contains(setting, '='))
        throw SyntaxError{line, concat(quote(setting), " is not of the form KEY=VALUE")};
    outline.key(trim(take_until(setting, '=')), line);
    auto value = without_quotes(setting);
    if (!value.starts_with('[') || !value.ends_with(']'))
        return outline.scalar(value, line);
    outline.open(false, line);
    for (value = value.substr(1, value.size() - 2); !value.empty();)
        outline.scalar(without_quotes(take_until(value, ',')), line);
    outline.close();
}

void open_mapping(std::string_view key, uint32_t line, Outline& outline) {
    outline.key(key, line);
    outline.open(true, line);
}

void give_group(const IniGroup& group, Outline& outline) {
    open_mapping("vars", 0, outline);
    for (const auto& [text, line] : group.vars)
        give_setting(text, line, outline);
    outline.close();
    open_mapping("hosts", 0, outline);
    for (auto [text, line] : group.hosts) {
        const auto host = take_setting(text);
        const size_t colon = host.rfind(':');
        const bool has_port = colon != npos && all_digits(host.substr(colon + 1));
        open_mapping(host.substr(0, has_port ? colon : npos), line, outline);
        for (auto setting = take_setting(text); !setting.empty(); setting = take_setting(text))
            give_setting(setting, line, outline);
        outline.close();
    }
    outline.close();
}

} // namespace

size_t ini_detection_score(const Sample& sample) {
    bool settings = false;
    bool in_vars = false;
    size_t sections = 0;
    for (auto line : sample.lines()) {
        if (const auto section = section_of(line)) {
            in_vars = section->ends_with(":vars");
            ++sections;
        } else if (in_vars) {
            settings = true;
        } else if (const auto host = take_setting(line);
                   contains(host, '=') || contains(host, '/') || is_one_of(host, "add set") ||
                   !find_net_shape(host).empty()) {
            return 0;
        } else {
            const auto first = take_setting(line);
            if (!first.empty() && (!contains(first, '=') || !is_letter(first[0])))
                return 0;
            settings = settings || !first.empty();
        }
    }
    return settings || (sections > 0 && sample.lines().size() > sections) ? sample.lines().size()
                                                                          : 0;
}

void parse_ini(std::string_view text, Outline& outline) {
    std::map<std::string_view, IniGroup> groups;
    std::vector<IniLine>* lines = &groups["all"].hosts;
    LineReader reader(text, outline.file());
    std::deque<std::string> kept;
    for (Line line; reader.next(line);) {
        if (trim(line.text).empty() || contains("#;", trim(line.text)[0]))
            continue;
        const std::string_view content = kept.emplace_back(trim(line.text));
        if (auto section = section_of(content)) {
            IniGroup& group = groups[take_until(*section, ':')];
            lines = *section == "children" ? nullptr
                    : *section == "vars"   ? &group.vars
                                           : &group.hosts;
        } else if (lines != nullptr) {
            lines->push_back({content, static_cast<uint32_t>(reader.place().line)});
        }
    }
    outline.open(true, 0);
    give_group(groups["all"], outline);
    groups.erase("all");
    for (const auto& [name, group] : groups) {
        open_mapping("group", 0, outline);
        give_group(group, outline);
        outline.close();
    }
    outline.close();
}

} // namespace nsap::document
