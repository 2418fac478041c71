#include "formats/config/syntax_pairs.h"

#include <utility>

namespace nsap {
namespace {

constexpr WordSet menu_verbs("add set remove disable enable");

struct MenuCommand {
    std::string_view menu, verb, arguments;
};

/// Each part may be missing, as in "/ip/address/add address=192.0.2.1".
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

struct Argument {
    std::string_view key; // empty for a bare word
    std::string_view value;
    bool selects; // it stands in "[ find ... ]"
};

std::vector<Argument> parse_arguments(std::string_view text) {
    std::vector<Argument> arguments;
    bool selects = false;
    for (size_t end = 0; end < text.size();) {
        const size_t start = end;
        while (end < text.size() && !contains(" \t[];", text[end]))
            end = text[end] == '"' ? std::min(string_end(text, end + 1), text.size())
                                   : end + std::max<size_t>(template_length(text.substr(end)), 1);
        const auto word = text.substr(start, end - start);
        if (const size_t equals = word.find('='); equals != npos)
            arguments.push_back({word.substr(0, equals), word.substr(equals + 1), selects});
        else if (!word.empty() && !selects)
            arguments.push_back({{}, word, true});
        if (end < text.size() && contains("[]", text[end++]))
            selects = text[end - 1] == '[';
    }
    return arguments;
}

/// What the command selects, or else the name or interface of what it adds.
std::string_view item_of(std::string_view verb, const std::vector<Argument>& arguments) {
    for (const std::string_view key : {"name", "interface", ""})
        for (const Argument& argument : arguments)
            if (argument.key == key && argument.selects == (verb != "add"))
                return argument.value;
    return {};
}

} // namespace

bool PairsSyntax::read(std::string_view text, Place place) {
    if (command_.empty()) {
        if (text.empty() || text[0] == '#' || text.starts_with("/*") || text.starts_with("//") ||
            (text[0] != '/' && menu_.empty()))
            return false;
        const auto [menu, verb, arguments] = parse_menu_command(text);
        // Other vendors have "set" and "enable" too.
        const bool ours = contains(arguments, '=') || text.ends_with('\\') ||
                          (menu.empty() && !verb.empty() && verb != "set" && !arguments.empty());
        if (!ours) {
            if (!menu.empty() || !verb.empty())
                menu_ = verb.empty() ? menu.substr(0, longest_path) : "";
            return false;
        }
        place_ = place;
    }
    const bool goes_on = text.ends_with('\\');
    command_ += text.substr(0, text.size() - (goes_on ? 1 : 0));
    if (!goes_on)
        finish();
    return true;
}

void PairsSyntax::finish() {
    const std::string command = std::exchange(command_, {});
    const auto [menu, verb, arguments] = parse_menu_command(command);
    if (!menu.empty())
        menu_ = menu.substr(0, longest_path);
    if (!verb.empty())
        yield(verb, arguments);
}

void PairsSyntax::yield(std::string_view verb, std::string_view text) {
    using enum Statement::Verb;
    const auto arguments = parse_arguments(text);
    auto item = concat(item_of(verb, arguments).substr(0, longest_path));
    if (item.empty() && verb == "add")
        item = concat("line-", place_.line);
    auto block = concat(menu_, ' ');
    std::replace(block.begin(), block.end(), '/', ' ');
    const auto act = [&](Statement::Verb action) {
        sink_({Statement::Form::pairs, action, block, item, place_});
    };
    if (verb != "add" && verb != "set")
        return act(verb == "remove" ? remove : verb == "disable" ? deactivate : activate);

    const auto path = block + item;
    for (auto [key, value, selects] : arguments) {
        if (key == "disabled" && !selects) {
            act(value == "yes" ? deactivate : activate);
        } else if (!selects) {
            auto pair = concat(key, " [", value, ']');
            if (!contains(value, ' ')) // a list, and no sentence
                std::replace_if(
                    pair.begin(), pair.end(), [](char c) { return contains(",\"", c); }, ' ');
            if (verb == "set" && !item.empty())
                sink_({Statement::Form::pairs, remove, path, key, place_});
            sink_({Statement::Form::pairs, set, path, pair, place_});
        }
    }
}

} // namespace nsap
