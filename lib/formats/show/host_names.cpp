#include "formats/show/host_names.h"

#include "address/ip.h"
#include "address/net_scanner.h"
#include "address/shape.h"

namespace nsap::show {
namespace {

constexpr auto host_names_headings = std::to_array<std::string_view>({
    "Level System ID Dynamic Hostname",
    "Level System ID Hostname",
    "System ID Dynamic Hostname",
    "System ID Hostname Type",
    "IS-IS hostname database:",
    "IS-IS hostname database",
});

bool is_damaged_system_id(std::string_view word) {
    if (std::ranges::count(word, '.') < 2 || contains(word, ':'))
        return false;
    const Shape shape(word);
    return shape.groups >= 3 && shape.digits >= 10 && shape.other_characters <= 2 &&
           !parse_ipv4(word) && !looks_like_net(word);
}

bool is_capitalised(std::string_view word) { return !word.empty() && word[0] != to_lower(word[0]); }

} // namespace

std::string_view without_star(std::string_view word) {
    word.remove_prefix(word.starts_with('*') ? 1 : 0);
    word.remove_suffix(word.ends_with('*') ? 1 : 0);
    return word;
}

bool begins_with_system_id(std::string_view word) {
    return word.size() >= dotted_id_length && is_hex(word[0]) &&
           is_isis_id(look_alike(word, Shape(word)));
}

bool begins_with_words(std::string_view line, std::string_view phrase) {
    while (!phrase.empty())
        if (!equal_fold(take_word(line), take_word(phrase)))
            return false;
    return true;
}

bool is_host_names_heading(std::string_view line) {
    return std::ranges::any_of(host_names_headings,
                               [line](auto heading) { return begins_with_words(line, heading); });
}

bool is_heading_of_other_table(std::string_view line, bool has_rows) {
    auto rest = line;
    const bool is_heading = line.find_first_of("0123456789:") == npos &&
                            is_capitalised(take_word(rest)) && is_capitalised(take_word(rest));
    if (!is_heading || lower_case(line).find("name") != npos)
        return false;
    // Before the first row, a short title belongs to this table.
    constexpr ptrdiff_t longest_title = 24;
    return has_rows || std::ranges::count_if(line, is_letter) > longest_title;
}

// Vendors differ in the columns before the system ID and after the name, and in where they put the
// star. In all of them, the name is the word after the ID.
std::optional<Result<NameRow>> parse_name_row(std::string_view line) {
    bool is_marked = contains(line, '*');
    auto word = take_word(line);
    const auto is_level_or_star = [](std::string_view text) {
        return !text.empty() && contains("*12Ll", text[0]) &&
               is_one_of(text, "* 1 2 1,2 1/2 L1 L2 L1L2 L12 L1/L2 L1,L2");
    };
    for (; is_level_or_star(word); word = take_word(line))
        is_marked = is_marked || word[0] == 'L';
    const auto id = without_star(word);
    if (!begins_with_system_id(id)) {
        if (is_damaged_system_id(id))
            return Problem{concat(quote(id), " is not a system ID such as 1921.6800.1001")};
        return {};
    }
    auto name = take_word(line);
    if (name == "*")
        name = take_word(line);
    if (name.empty())
        return Problem{concat("system ID ", quote(id), " has no name after it")};
    // A switch stars its table of MAC addresses too, and gives a type and a port after each.
    take_word(line);
    is_marked = is_marked && !is_one_of(name, "dynamic static") && trim(line).empty();
    return NameRow{id.substr(0, dotted_id_length), name, is_marked};
}

} // namespace nsap::show
