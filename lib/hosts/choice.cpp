#include "hosts/choice.h"

#include "base/text.h"

namespace nsap {
namespace {

std::string shell_word(std::string_view text) {
    const auto is_safe = [](char c) { return is_letter_or_digit(c) || contains("._-", c); };
    if (!text.empty() && std::ranges::all_of(text, is_safe))
        return std::string(text);
    std::string word = "'";
    for (const char c : text)
        word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return word + '\'';
}

std::string as_option(std::string_view option, const Candidate& candidate) {
    const auto text = concat(option, ' ', shell_word(candidate.value));
    return candidate.example.empty() ? text : concat(text, " (", quote(candidate.example), ')');
}

} // namespace

std::string as_option(const Choice& choice) { return as_option(choice.option, choice.chosen); }

std::string ambiguity_warning(const Choice& choice) {
    constexpr size_t most_listed = 3;
    const auto& others = choice.other_candidates;
    std::string listed;
    for (size_t at = 0; at < std::min(others.size(), most_listed); ++at)
        listed += concat(at == 0 ? "" : " or ", as_option(choice.option, others[at]));
    if (others.size() > most_listed)
        listed += concat(" or ", others.size() - most_listed, " more");
    return concat("there is more than one candidate for ", choice.purpose, "; using ",
                  as_option(choice), ", but it could be ", listed, "; give ", choice.option,
                  " to choose");
}

} // namespace nsap
