#include "formats/config/path_pattern.h"

namespace nsap {
namespace {

bool has_star(std::string_view choice) { return choice.ends_with('*'); }

} // namespace

PathPattern::PathPattern(std::string_view text) {
    bool before_colon = text.find(" : ") != npos;
    for (auto word = take_word(text); !word.empty(); word = take_word(text)) {
        if (word == ":") {
            before_colon = false;
            continue;
        }
        PatternStep& step = steps_.emplace_back();
        step.optional = word.ends_with('?') || word == "**";
        step.in_scope = before_colon && (!step.optional || word[0] == '*');
        if (word == "**")
            continue;
        for (auto choices = take_until(word, '?'); !choices.empty();)
            step.choices.push_back(take_until(choices, '|'));
    }
}

bool PathPattern::PatternStep::accepts(std::string_view word, ptrdiff_t free_words) const {
    if (choices.empty())
        return free_words > 0;
    if (choices[0] == "*")
        return free_words != 0;
    return std::ranges::any_of(choices, [word](std::string_view choice) {
        if (has_star(choice))
            return starts_with_fold(word, choice.substr(0, choice.size() - 1));
        return equal_fold(word, choice);
    });
}

/// The scope is built backwards, once the rest of the pattern is known to match.
bool PathPattern::match_from(size_t step, Words words, ptrdiff_t free_words,
                             std::string& scope) const {
    if (step == steps_.size() || words.empty())
        return step == steps_.size() && words.empty();
    const PatternStep& here = steps_[step];
    const size_t next = here.choices.empty() ? step : step + 1;
    if (here.accepts(words[0], free_words) &&
        match_from(next, words.subspan(1), free_words - 1, scope)) {
        if (here.in_scope)
            scope.insert(0, 1, ' ').insert(0, words[0]);
        return true;
    }
    return here.optional && match_from(step + 1, words, free_words, scope);
}

std::optional<std::string> PathPattern::match(Words words, size_t free_words) const {
    std::string scope;
    if (!match_from(0, words, static_cast<ptrdiff_t>(free_words), scope))
        return {};
    return scope;
}

std::vector<std::string_view> PathPattern::vocabulary() const {
    std::vector<std::string_view> words;
    for (const PatternStep& step : steps_)
        for (const auto choice : step.choices)
            if (!has_star(choice))
                words.push_back(choice);
    return words;
}

} // namespace nsap
