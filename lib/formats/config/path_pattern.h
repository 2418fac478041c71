// The paths in the table of vendors.
#pragma once

#include "formats/config/statement.h"

namespace nsap {

/// A sequence of words, which match in any letter case. The last one is called the keyword, and is
/// neither optional nor a wildcard.
///
///     a|b   either word         lo*   a word that begins with "lo"    *   any word
///     a?    an optional word    **    any number of words             :   the end of the scope
///
/// The scope names the IS-IS instance that a statement is about. It is made of the words before
/// ':', except for optional words such as "a?".
class PathPattern {
public:
    /// The text must outlive the pattern.
    explicit PathPattern(std::string_view text);

    /// Returns the scope, with a blank after each word, if the pattern matches. "**" may take only
    /// the first `free_words` words, and no wildcard may take the word that follows those.
    std::optional<std::string> match(Words words, size_t free_words) const;
    Words keywords() const { return steps_.back().choices; }
    /// Every word that is not a wildcard.
    std::vector<std::string_view> vocabulary() const;

private:
    struct PatternStep {
        std::vector<std::string_view> choices; // none for "**"
        bool optional = false;
        bool in_scope = false;

        bool accepts(std::string_view word, ptrdiff_t free_words) const;
    };

    bool match_from(size_t step, Words words, ptrdiff_t free_words, std::string& scope) const;

    std::vector<PatternStep> steps_;
};

} // namespace nsap
