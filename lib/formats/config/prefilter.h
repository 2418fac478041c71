// Nearly every line of a configuration says nothing about names or NETs. The prefilter recognises
// such lines without parsing them.
#pragma once

#include "formats/config/parser.h"
#include "formats/config/setting.h"

#include <bitset>

namespace nsap {

/// A line with no NET can matter in only three ways:
///
/// - It has the keyword of a rule, and that rule's context word is in the line or in its blocks.
/// - It is a negation, and all its words have occurred in settings, so it may remove one.
/// - It has a command or punctuation that a syntax acts on, such as "banner" or a list.
///
/// Any other line can only open or close a block. When in doubt, the prefilter does not skip.
class ConfigPrefilter {
public:
    explicit ConfigPrefilter(const ConfigRules& rules);

    /// The line must have no NET. Returns false, and changes nothing, if it must be parsed.
    bool skip(PaddedText line, ConfigParser& parser) const;
    /// Every setting must be noted, so that a negation of it is not skipped.
    void note(const Setting& setting);

private:
    bool skip_indented(PaddedText text, size_t indent, PaddedText first_word,
                       IndentedSyntax& syntax) const;
    bool skip_in_braces(PaddedText text, PaddedText first_word, BracesSyntax& syntax) const;
    bool may_matter(PaddedText text, PaddedText path, PaddedText mode) const;
    bool may_remove_setting(PaddedText text) const;
    uint64_t context_in(PaddedText text) const;
    void note_words(std::string_view text);

    const ConfigRules& rules_;
    const WordIndex& index_;
    std::bitset<WordIndex::slots> noted_words_;
};

} // namespace nsap
