// The table of vendors, made ready for matching.
#pragma once

#include "formats/config/path_pattern.h"
#include "formats/config/vendors.h"

#include <unordered_map>

namespace nsap {

/// Bit N is for vendors()[N].
using VendorSet = uint32_t;

/// The rows that a reader has a use for, by keyword.
class ConfigRules {
public:
    struct Rule {
        Fact fact;
        VendorSet vendor;
        PathPattern pattern;
    };
    /// The kinds of row that only some readers need.
    enum Extras : unsigned { none = 0, checks = 1, name_maps = 2, landmarks = 4 };

    static const ConfigRules& with(unsigned extras);

    std::span<const Rule> ending_in(std::string_view keyword) const;
    bool is_keyword(std::string_view word) const { return keywords_(word); }
    /// A line within an indented block matches only if it begins with such a word.
    bool is_in_vocabulary(std::string_view word) const { return vocabulary_(word); }

private:
    explicit ConfigRules(unsigned extras);
    void add(const Rule& rule);

    std::unordered_map<std::string_view, std::vector<Rule>> rules_;
    WordSet<512> keywords_;
    WordSet<512> vocabulary_;
};

} // namespace nsap
