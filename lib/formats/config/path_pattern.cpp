#include "formats/config/path_pattern.h"

namespace nsap {

PathPattern::PathPattern(std::string_view text) {
    bool before_colon = contains(text, ':');
    for (auto word = take_word(text); !word.empty(); word = take_word(text)) {
        if (word == ":") {
            before_colon = false;
            continue;
        }
        Step& step = steps_.emplace_back();
        step.optional = word.ends_with('?') || word == "**";
        step.in_scope = before_colon && (!step.optional || word[0] == '*');
        for (word = word == "**" ? "" : take_until(word, '?'); !word.empty();)
            step.choices.push_back(take_until(word, '|'));
    }
}

bool PathPattern::Step::takes(std::string_view word) const {
    return std::any_of(choices.begin(), choices.end(), [word](std::string_view choice) {
        return choice.ends_with('*') ? starts_with_fold(word, choice.substr(0, choice.size() - 1))
                                     : equal_fold(word, choice);
    });
}

/// Adds to the scope only on the way back from a match.
bool PathPattern::match_from(size_t step, Words words, ptrdiff_t loose, std::string& scope) const {
    if (step == steps_.size() || words.empty())
        return step == steps_.size() && words.empty();
    const Step& here = steps_[step];
    const bool repeats = here.choices.empty();
    const bool takes = repeats                  ? loose > 0
                       : here.choices[0] == "*" ? loose != 0
                                                : here.takes(words[0]);
    if (takes && match_from(step + (repeats ? 0 : 1), words.subspan(1), loose - 1, scope)) {
        if (here.in_scope)
            scope.insert(0, concat(words[0], ' '));
        return true;
    }
    return here.optional && match_from(step + 1, words, loose, scope);
}

std::optional<std::string> PathPattern::match(Words words, size_t loose) const {
    std::string scope;
    return match_from(0, words, static_cast<ptrdiff_t>(loose), scope) ? std::optional(scope)
                                                                      : std::nullopt;
}

std::vector<std::string_view> PathPattern::vocabulary() const {
    std::vector<std::string_view> words;
    for (const Step& step : steps_)
        for (const auto choice : step.choices)
            if (!choice.ends_with('*'))
                words.push_back(choice);
    return words;
}

} // namespace nsap
