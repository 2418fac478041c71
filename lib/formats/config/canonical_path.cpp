#include "formats/config/canonical_path.h"

#include "address/ip.h"

namespace nsap {
namespace {

bool is_hex_with_dots(std::string_view word) {
    return !word.empty() && is_digit(word[0]) &&
           std::ranges::all_of(word, [](char c) { return is_hex(c) || c == '.'; }) &&
           !parse_ipv4(word);
}

/// The instance that a bare "isis" stands for, under this first word of a path. Elsewhere, as in
/// "protocols isis", it stands for all instances.
std::string_view default_instance_under(std::string_view root) {
    if (equal_fold(root, "isis"))
        return "1 ";
    if (equal_fold(root, "router") || equal_fold(root, "service"))
        return "0 ";
    return "";
}

} // namespace

bool begins_with_instance(Words words, const ConfigRules& rules) {
    return !words.empty() && (!rules.is_in_vocabulary(words[0]) || equal_fold(words[0], "isis") ||
                              std::ranges::any_of(words[0], is_digit));
}

std::string_view group_named_by(Words words) {
    if (words.size() >= 2 && (equal_fold(words[0], "group") || equal_fold(words[0], "groups")))
        return words[1];
    return {};
}

void append_canonical_word(std::string& path, std::string_view word) {
    if (starts_with_fold(word, "0x") && is_hex_with_dots(word.substr(2)))
        word.remove_prefix(2);
    const bool drops_dots = is_hex_with_dots(word);
    for (const char c : word)
        if (c != '.' || !drops_dots)
            path += to_lower(c);
    path += ' ';
}

std::string canonical_path(Words words, const ConfigRules& rules) {
    std::string path;
    if (const auto group = group_named_by(words); !group.empty()) {
        path = lower_case(concat(words[0], ' ', group, ' '));
        words = words.subspan(2);
    }
    if (words.size() > 1 && equal_fold(words[0], "configure"))
        words = words.subspan(1);

    std::string_view previous;
    for (size_t at = 0; at < words.size(); previous = words[at++]) {
        const auto word = words[at];
        if (equal_fold(previous, "router") && equal_fold(word, "base"))
            continue;
        if (equal_fold(previous, "interfaces") && contains(word, '.')) {
            const size_t dot = word.find('.');
            path += lower_case(concat(word.substr(0, dot), " unit ", word.substr(dot + 1), ' '));
            continue;
        }
        append_canonical_word(path, word);
        if (equal_fold(word, "isis") && !begins_with_instance(words.subspan(at + 1), rules))
            path += default_instance_under(words[0]);
    }
    return path;
}

} // namespace nsap
