// Ansible's INI inventories.
#include "address/net_scanner.h"
#include "formats/structured/tree_builder.h"

namespace nsap::document {
namespace {

/// Removes and returns the first word. Blanks between quotes or brackets do not end it. At a
/// comment, nothing is removed.
std::string_view take_ini_word(std::string_view& text) {
    text = trim(text);
    if (text.starts_with('#'))
        return {};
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
    return word;
}

std::string_view without_quotes(std::string_view text) {
    text = trim(text);
    const bool is_quoted = text.size() >= 2 && contains("\"'", text[0]) && text.back() == text[0];
    return is_quoted ? text.substr(1, text.size() - 2) : text;
}

/// What stands between the brackets of a section's heading.
std::optional<std::string_view> section_heading(std::string_view line) {
    if (!trim(line).starts_with('['))
        return {};
    const auto word = take_word(line);
    if (word.size() < 3 || word.back() != ']' || !take_ini_word(line).empty())
        return {};
    return word.substr(1, word.size() - 2);
}

/// Each section becomes all/children/GROUP/KIND, where KIND is hosts, vars or children.
class IniParser {
public:
    explicit IniParser(TreeBuilder& builder) : builder_(builder) {}

    void parse(std::string_view text, uint32_t first_line) {
        line_ = first_line;
        builder_.open(NodeKind::mapping, line_);
        open_mapping("all");
        open_mapping("children");
        open_section("ungrouped");
        for (; !text.empty(); ++line_) {
            const auto line = trim(take_line(text));
            const auto comment = line.starts_with(';') ? line : parse_line(line);
            if (!comment.empty())
                builder_.comment(comment, {line_, line_});
        }
        close_section();
        builder_.close();
        builder_.close();
        builder_.close();
    }

private:
    static constexpr size_t most_remembered_members = 100'000;

    /// Returns the line's comment.
    std::string_view parse_line(std::string_view line) {
        if (const auto heading = section_heading(line)) {
            close_section();
            open_section(*heading);
            take_word(line);
            return line;
        }
        const auto first = take_ini_word(line);
        if (first.empty())
            return line;
        if (kind_ == "vars") {
            auto setting = first;
            for (auto word = take_ini_word(line); !word.empty(); word = take_ini_word(line))
                setting = spanning(first, word);
            add_setting(setting);
        } else {
            add_member(first, line);
        }
        return line;
    }

    void add_member(std::string_view name, std::string_view& settings) {
        const size_t colon = name.rfind(':');
        if (colon != npos && all_digits(name.substr(colon + 1)))
            name = name.substr(0, colon); // without the port
        auto setting = take_ini_word(settings);
        if (setting.empty() && is_repeated_member(name))
            return;
        open_mapping(name);
        for (; !setting.empty(); setting = take_ini_word(settings))
            add_setting(setting);
        builder_.close();
    }

    /// A short name takes more room in the tree than in the file, so its repeats are left out.
    bool is_repeated_member(std::string_view name) {
        if (members_.size() < most_remembered_members)
            return !members_.insert(name).second;
        return members_.contains(name);
    }

    void add_setting(std::string_view setting) {
        if (!contains(setting, '='))
            throw DocumentSyntaxError{line_,
                                      concat(quote(setting), " is not of the form KEY=VALUE")};
        builder_.key(trim(take_until(setting, '=')), line_);
        auto value = without_quotes(setting);
        if (!value.starts_with('[') || !value.ends_with(']')) {
            builder_.scalar({value, line_});
            return;
        }
        builder_.open(NodeKind::list, line_);
        for (value = value.substr(1, value.size() - 2); !value.empty();)
            builder_.scalar({without_quotes(take_until(value, ',')), line_});
        builder_.close();
    }

    void open_mapping(std::string_view key) {
        builder_.key(key, line_);
        builder_.open(NodeKind::mapping, line_);
    }

    void open_section(std::string_view heading) {
        open_mapping(take_until(heading, ':'));
        kind_ = heading == "vars" || heading == "children" ? heading : "hosts";
        open_mapping(kind_);
    }

    void close_section() {
        builder_.close();
        builder_.close();
        members_ = std::unordered_set<std::string_view>();
    }

    TreeBuilder& builder_;
    uint32_t line_ = 0;
    std::string_view kind_;
    std::unordered_set<std::string_view> members_; // of this section
};

/// RouterOS scripts and tables have brackets and '=' too, but do not begin a line as a host does.
bool can_begin_host_line(std::string_view word) {
    return !contains(word, '=') && !contains(word, '/') && !is_one_of(word, "add set") &&
           find_net(word).empty();
}

} // namespace

void parse_ini(std::string_view text, uint32_t first_line, TreeBuilder& builder) {
    IniParser(builder).parse(text, first_line);
}

bool is_ini_inventory(const Sample& sample) {
    bool has_settings = false;
    bool is_in_vars = false;
    size_t sections = 0;
    for (auto line : sample.lines()) {
        if (const auto heading = section_heading(line)) {
            is_in_vars = heading->ends_with(":vars");
            ++sections;
            continue;
        }
        const auto host = take_ini_word(line);
        const auto setting = take_ini_word(line);
        const bool is_setting = contains(setting, '=') && is_letter(setting[0]);
        if (!is_in_vars && !(can_begin_host_line(host) && (setting.empty() || is_setting)))
            return false;
        has_settings = has_settings || is_in_vars || is_setting;
    }
    return has_settings || (sections > 0 && sample.lines().size() > sections);
}

} // namespace nsap::document
