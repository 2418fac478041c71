// The paths in the table of vendors.
#pragma once

#include "formats/config/statement.h"

namespace nsap {

/// Words that match in any letter case, the last of which is a plain keyword.
///
///     a|b   either word        lo*   a word that begins so    *   any word
///     a?    perhaps that word  **    any words                :   the end of the scope
///
/// The scope is the words before ':', less those such as "a?". It names the instance that a
/// statement is about.
class PathPattern {
public:
    /// The text must outlive the pattern.
    explicit PathPattern(std::string_view text);

    /// The scope, with a blank after each word, if the pattern matches.
    /// Only the first `loose` words may go to "**", and the next, a keyword, not even to "*".
    std::optional<std::string> match(Words words, size_t loose) const;
    Words keywords() const { return steps_.back().choices; }
    /// Every plain word.
    std::vector<std::string_view> vocabulary() const;

private:
    struct Step {
        std::vector<std::string_view> choices; // none for "**"
        bool optional = false;
        bool in_scope = false;

        bool takes(std::string_view word) const;
    };

    bool match_from(size_t step, Words words, ptrdiff_t loose, std::string& scope) const;

    std::vector<Step> steps_;
};

} // namespace nsap
