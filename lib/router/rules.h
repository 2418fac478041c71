// The table of vendors, made ready for matching.
#pragma once

#include "router/path_pattern.h"
#include "router/vendors.h"

#include <unordered_map>

namespace nsap {

/// Bit N is for vendors()[N].
using VendorSet = uint32_t;

/// The rows that a reader has a use for, by keyword.
class Rules {
public:
    struct Rule {
        Fact fact;
        VendorSet vendor;
        PathPattern pattern;
    };
    enum Extras : unsigned { none = 0, checks = 1, name_maps = 2, landmarks = 4 };

    static const Rules& with(unsigned extras);
    std::span<const Rule> ending_in(std::string_view keyword) const;
    const WordSet& keywords() const { return keywords_; }
    /// The words with which a line can begin, if it is to match a rule.
    const WordSet& first_words() const { return first_words_; }

private:
    explicit Rules(unsigned extras);

    std::unordered_map<std::string_view, std::vector<Rule>> rules_;
    std::string keyword_list_, first_word_list_;
    WordSet keywords_, first_words_;
};

} // namespace nsap
