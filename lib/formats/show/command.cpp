#include "formats/show/command.h"

#include "base/text.h"

namespace nsap::show {
namespace {

/// Routers accept the start of a keyword, as in "sh isis host".
bool abbreviates(std::string_view word, std::string_view keyword, size_t shortest) {
    return word.size() >= shortest && starts_with_fold(keyword, word);
}

/// Removes and returns the first word. In configuration mode, "do" or "run" comes before it.
std::string_view take_verb(std::string_view& command) {
    const auto word = take_word(command);
    return is_one_of(word, "do run") ? take_word(command) : word;
}

bool is_show_verb(std::string_view verb) {
    return abbreviates(verb, "show", 2) || abbreviates(verb, "display", 3);
}

/// The position of the character that ends the prompt, or npos.
size_t find_prompt_end(std::string_view line) {
    if (line.starts_with('[')) {
        // Huawei's prompt for configuring ends with the bracket, as in "[~r1-isis-1]".
        const size_t bracket = line.find(']');
        const size_t mark = line.find_first_of("#>$", bracket);
        return mark == npos && bracket + 1 < line.size() ? bracket : mark;
    }
    auto rest = line;
    const auto word = take_word(rest);
    // SR OS shows its mode as in "A:r1>config>router#".
    const size_t end = contains(word, '#') ? word.find('#') : word.find_first_of(">$");
    const bool begins_as_name = is_letter_or_digit(line[0]) || contains("<*", line[0]);
    return begins_as_name && word.substr(0, end).find_first_of(",;|=\"") == npos ? end : npos;
}

} // namespace

std::optional<PromptLine> parse_prompt(std::string_view line) {
    line = trim(line);
    const size_t end = line.empty() ? npos : find_prompt_end(line);
    if (end == npos)
        return {};
    auto device = line.substr(0, end);
    device.remove_prefix(std::min(device.find_first_not_of("<[*~"), device.size()));
    device = device.substr(0, device.find_first_of("(>]"));
    if (device.empty())
        return {};
    return PromptLine{device, trim(line.substr(end + 1))};
}

std::optional<std::string_view> command_in_title(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of("-=#!*+ \t"), line.size()));
    if (!line.starts_with("show "))
        return {};
    return line;
}

bool is_show_command(std::string_view command) { return is_show_verb(take_verb(command)); }

bool is_query(std::string_view command) {
    const auto verb = take_verb(command);
    return is_show_verb(verb) ||
           is_one_of(verb, "info admin /export export cat more ping traceroute vtysh dig");
}

bool lists_host_names(std::string_view command) {
    command = take_until(command, '|');
    if (!is_show_verb(take_verb(command)))
        return false;
    auto word = take_word(command);
    if (is_one_of(word, "router ip"))
        word = take_word(command);
    if (!is_one_of(word, "isis clns"))
        return false;
    for (word = take_word(command); !word.empty(); word = take_word(command))
        if (abbreviates(word, "hostnames", 2))
            return true;
    return false;
}

bool may_remove_net(std::string_view command) {
    if (!is_one_of(take_word(command), "no undo delete deactivate"))
        return false;
    std::string_view previous;
    for (auto word = take_word(command); !word.empty(); word = take_word(command)) {
        const bool is_process = word == "isis" && previous == "router";
        if (is_process || is_one_of(word, "net network-entity iso area-id area-address"))
            return true;
        previous = word;
    }
    return false;
}

bool lists_other_routers(std::string_view command) {
    command = take_until(command, '|');
    const auto verb = take_verb(command);
    if (!is_show_verb(verb))
        return is_one_of(verb, "ping traceroute");
    for (auto word = take_word(command); !word.empty(); word = take_word(command)) {
        if (starts_with_fold(word, "is-") || starts_with_fold(word, "es-"))
            word.remove_prefix(3);
        for (const auto* topic : {"neighbors", "adjacency", "peers", "topology", "logging", "bgp"})
            if (abbreviates(word, topic, 3))
                return true;
        if (is_one_of(word, "route routes route-table cache"))
            return true;
    }
    return false;
}

} // namespace nsap::show
