#include "formats/show/session_lines.h"

#include "address/ip.h"
#include "address/shape.h"

namespace nsap::session {
namespace {

std::string_view without_star(std::string_view word) {
    word.remove_prefix(word.starts_with('*') ? 1 : 0);
    word.remove_suffix(word.ends_with('*') ? 1 : 0);
    return word;
}

/// The first words in lower case, each with one blank before and after it.
std::string spaced_words(std::string_view line) {
    std::string words = " ";
    for (auto word = take_word(line); !word.empty() && words.size() < 200; word = take_word(line))
        words += lower_case(word) + ' ';
    return words;
}

bool has_phrase(std::string_view words, std::initializer_list<std::string_view> phrases) {
    return std::any_of(phrases.begin(), phrases.end(),
                       [words](auto phrase) { return words.find(phrase) != npos; });
}

bool is_like_id(std::string_view word) {
    const Shape shape(word);
    return shape.groups >= 3 && shape.digits >= 10 && shape.strays <= 2 &&
           std::count(word.begin(), word.end(), '.') >= 2 && !parse_ipv4(word) &&
           !contains(word, ':');
}

} // namespace

std::optional<std::string_view> command_in(std::string_view line) {
    line = trim(line);
    auto rest = line;
    const auto first = take_word(rest);
    // "show tech-support" and people's notes put dashes or hashes before a command.
    if (const auto bare = line.substr(std::min(line.find_first_not_of("-=#!*+ "), line.size()));
        bare.starts_with("show "))
        return bare;
    const size_t end = first.find_first_of("#>$");
    if (end == npos || end == 0 || (!is_letter(first[0]) && !is_digit(first[0]) && first[0] != '<'))
        return {};
    return trim(line.substr(end + 1));
}

bool is_hostname_heading(std::string_view line) {
    return has_phrase(spaced_words(line),
                      {" id dynamic hostname ", " level system id hostname ",
                       " system id hostname type ", " is-is hostname database"});
}

int database_level(std::string_view line) {
    line = trim(line);
    if (!line.starts_with("IS-IS ") ||
        !has_phrase(spaced_words(line), {" link state database", " link-state database"}))
        return 0;
    return has_phrase(spaced_words(line), {"level-1", "level 1"}) ? 1 : 2;
}

bool is_heading(std::string_view line) {
    if (line.find_first_of("0123456789:") != npos)
        return false;
    const auto is_title = [](std::string_view word) {
        return !word.empty() && word[0] != to_lower(word[0]);
    };
    const auto first = take_word(line);
    return is_title(first) && is_title(take_word(line));
}

bool begins_with_id(std::string_view word) {
    const LookAlike kind =
        word.size() < id_length ? LookAlike::none : look_alike(word, Shape(word));
    return kind == LookAlike::system_id || kind == LookAlike::pseudonode || kind == LookAlike::lsp;
}

// Vendors differ in the columns before the system ID and after the name, and in where they put the
// star that marks the router itself. In all of them, the name is the word after the ID.
std::optional<Result<NameRow>> name_row_in(std::string_view line) {
    const bool starred = contains(line, '*');
    auto word = take_word(line);
    const auto first = word;
    while (is_one_of(word, "* 1 2 1,2 1/2 L1 L2 L1L2 L12 L1/L2 L1,L2"))
        word = take_word(line);
    const bool is_marked = starred || (word != first && first[0] == 'L');
    const auto id = without_star(word);
    if (!begins_with_id(id)) {
        if (is_like_id(id))
            return Problem{concat(quote(id), " is not a system ID such as 1921.6800.1001")};
        return {};
    }
    word = take_word(line);
    word = word == "*" ? take_word(line) : word;
    if (word.empty())
        return Problem{concat("system ID ", quote(id), " has no name after it")};
    return NameRow{id.substr(0, id_length), word, is_marked};
}

std::optional<LspLine> lsp_in(std::string_view line) {
    auto word = take_word(line);
    // EOS flags a router that is unreachable, or whose name is another's too.
    while (word.size() <= 2 && !word.empty() && !is_digit(word[0]))
        word = take_word(line);
    word = without_star(word);
    const auto end = word.substr(word.size() - std::min<size_t>(word.size(), 6)); // .00-00
    if (word.size() <= 6 || end[0] != '.' || end[3] != '-' || !all_hex(end.substr(1, 2)) ||
        !all_hex(end.substr(4)))
        return {};
    auto next = take_word(line);
    next = next == "*" ? take_word(line) : next;
    if (next != "Sequence:" && !next.starts_with("0x") && !all_digits(next))
        return {};
    LspLine lsp{word.substr(0, word.size() - 6), {}, !end.starts_with(".00"), end.ends_with("00")};
    // EOS gives the ID in a later column.
    for (next = word; !next.empty() && lsp.id.empty(); next = take_word(line))
        if (next.size() == id_length + 6 && next.ends_with(end) && begins_with_id(next))
            lsp.id = next.substr(0, id_length);
    return lsp;
}

} // namespace nsap::session
