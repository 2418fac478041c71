#include "formats/config/syntax_pairs.h"

#include <utility>

namespace nsap {
namespace {

constexpr WordSet menu_verbs("add set remove disable enable");

struct MenuCommand {
    std::string_view menu, verb, arguments;
};

/// Splits a command such as "/ip/address/add address=192.0.2.1". Any part may be missing.
MenuCommand parse_menu_command(std::string_view text) {
    for (size_t at = 0, end = 0; at < text.size(); at = end + 1) {
        end = std::min(text.find_first_of(" \t/", at), text.size());
        if (const auto word = text.substr(at, end - at); menu_verbs(word))
            return {text.substr(0, at), word, text.substr(end)};
        if (text[0] != '/')
            return {};
    }
    return {text, {}, {}};
}

struct MenuArgument {
    std::string_view key; // empty for a bare word
    std::string_view value;
    bool selects; // it stands in "[ find ... ]"
};

size_t argument_end(std::string_view text, size_t at) {
    while (at < text.size() && !contains(" \t[];", text[at])) {
        if (text[at] == '"')
            at = std::min(string_end(text, at + 1), text.size());
        else
            at += std::max<size_t>(template_length(text.substr(at)), 1);
    }
    return at;
}

std::vector<MenuArgument> parse_arguments(std::string_view text) {
    std::vector<MenuArgument> arguments;
    bool selects = false;
    for (size_t end = 0; end < text.size();) {
        const size_t start = end;
        end = argument_end(text, start);
        const auto word = text.substr(start, end - start);
        if (const size_t equals = word.find('='); equals != npos)
            arguments.push_back({word.substr(0, equals), word.substr(equals + 1), selects});
        else if (!word.empty() && !selects)
            arguments.push_back({{}, word, true});
        if (end < text.size() && contains("[]", text[end]))
            selects = text[end] == '[';
        ++end;
    }
    return arguments;
}

/// The item that the command selects, or the name or interface of the item that it adds.
std::string_view item_of(std::string_view verb, const std::vector<MenuArgument>& arguments) {
    for (const std::string_view key : {"name", "interface", ""})
        for (const MenuArgument& argument : arguments)
            if (argument.key == key && argument.selects == (verb != "add"))
                return argument.value;
    return {};
}

/// Writes KEY=A,B as the other syntaxes write a list.
std::string as_list_statement(const MenuArgument& argument) {
    auto text = concat(argument.key, " [", argument.value, ']');
    const bool is_free_text = contains(argument.value, ' ');
    for (char& c : text)
        if (!is_free_text && contains(",\"", c))
            c = ' ';
    return text;
}

} // namespace

bool PairsSyntax::read(std::string_view text, Place place) {
    if (command_.empty()) {
        if (!begins_command(text))
            return false;
        place_ = place;
    }
    last_line_ = place.line;
    const bool continues = text.ends_with('\\');
    command_ += text.substr(0, text.size() - (continues ? 1 : 0));
    if (!continues)
        finish();
    return true;
}

/// Also keeps track of the menu.
bool PairsSyntax::begins_command(std::string_view text) {
    if (text.empty() || text[0] == '#' || text.starts_with("/*") || text.starts_with("//"))
        return false;
    if (text.starts_with("/configure ")) // a command of SR OS
        menu_.clear();
    if (menu_.empty() && (text[0] != '/' || text.starts_with("/configure ")))
        return false;
    const auto [menu, verb, arguments] = parse_menu_command(text);
    // Other vendors have "set" and "enable" too.
    const bool acts_on_item = menu.empty() && !verb.empty() && verb != "set" && !arguments.empty();
    if (contains(arguments, '=') || text.ends_with('\\') || acts_on_item)
        return true;
    if (!verb.empty())
        menu_.clear();
    else if (!menu.empty())
        menu_ = menu.substr(0, longest_path);
    return false;
}

void PairsSyntax::finish() {
    const std::string command = std::exchange(command_, {});
    const auto [menu, verb, arguments] = parse_menu_command(command);
    if (!menu.empty())
        menu_ = menu.substr(0, longest_path);
    if (!verb.empty())
        yield(verb, arguments);
}

void PairsSyntax::send(Statement::Verb verb, std::string_view block, std::string_view text) const {
    sink_({Statement::Form::pairs, verb, block, text, place_, {}, last_line_ - place_.line});
}

void PairsSyntax::yield(std::string_view verb, std::string_view text) {
    using enum Statement::Verb;
    const auto arguments = parse_arguments(text);
    auto item = concat(item_of(verb, arguments).substr(0, longest_path));
    if (item.empty() && verb == "add")
        item = concat("line-", place_.line);
    auto menu = concat(menu_, ' ');
    std::replace(menu.begin(), menu.end(), '/', ' ');
    if (verb == "remove") {
        send(remove, menu, item);
        return;
    }
    if (verb != "add" && verb != "set") {
        send(verb == "disable" ? deactivate : activate, menu, item);
        return;
    }
    const auto path = menu + item;
    for (const MenuArgument& argument : arguments) {
        if (argument.selects)
            continue;
        if (argument.key == "disabled") {
            send(argument.value == "yes" ? deactivate : activate, menu, item);
            continue;
        }
        if (verb == "set" && !item.empty())
            send(remove, path, argument.key);
        send(set, path, as_list_statement(argument));
    }
}

} // namespace nsap
