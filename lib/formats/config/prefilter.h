// Nearly every line of a configuration says nothing about names or NETs. The prefilter recognises
// such lines without parsing them.
#pragma once

#include "formats/config/parser.h"
#include "formats/config/setting.h"

#include <bitset>

namespace nsap {

/// A line with no NET can matter in only three ways:
///
/// - It has the keyword of a rule, and the rule's other words are in the line or in its blocks.
/// - It is a negation, and all its words have occurred in settings, so it may remove one.
/// - It has a command or punctuation that a syntax acts on, such as "banner" or a list.
///
/// Any other line can only open or close a block. When in doubt, the prefilter does not skip.
class ConfigPrefilter {
public:
    explicit ConfigPrefilter(const ConfigRules& rules);

    struct Skipped {
        size_t bytes = 0;
        size_t lines = 0;
    };
    /// Skips whole lines, up to the first that must be parsed. The text must have no NET.
    Skipped skip_lines(PaddedText text, ConfigParser& parser) const;
    /// Every setting must be noted, so that a negation of it is not skipped.
    void note(const Setting& setting);

private:
    struct IndentedLine;

    bool skip_indented(const IndentedLine& line, IndentedSyntax& syntax) const;
    bool skip_in_braces(const IndentedLine& line, BracesSyntax& syntax) const;
    bool may_matter(PaddedText text, PaddedText path, PaddedText mode) const;
    bool may_remove_setting(PaddedText text) const;
    uint64_t steps_in(PaddedText text) const;
    void note_words(std::string_view text);

    const WordIndex& index_;
    std::bitset<WordIndex::slots> noted_words_;
};

} // namespace nsap
