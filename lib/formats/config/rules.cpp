#include "formats/config/rules.h"

#include "formats/config/syntax_braces.h"
#include "formats/config/syntax_indented.h"

#include <memory>

namespace nsap {

Rules::Rules(unsigned extras) {
    for (auto list : {IndentedSyntax::own_words, BracesSyntax::own_words}) {
        for (auto word = take_word(list); !word.empty(); word = take_word(list)) {
            keywords_.insert(word);
            vocabulary_.insert(word);
        }
    }
    VendorSet vendor_bit = 1;
    for (const Vendor& vendor : vendors()) {
        for (const auto& [fact, path] : vendor.rows) {
            const unsigned needs = fact == Fact::loopback || fact == Fact::level_1_only ? checks
                                   : fact == Fact::name_map                             ? name_maps
                                   : fact == Fact::landmark                             ? landmarks
                                                                                        : none;
            if ((needs & ~extras) != 0)
                continue;
            const PathPattern pattern(path);
            for (const auto keyword : pattern.keywords()) {
                rules_[keyword].push_back({fact, vendor_bit, pattern});
                keywords_.insert(keyword);
            }
            for (const auto word : pattern.vocabulary())
                vocabulary_.insert(word);
        }
        vendor_bit <<= 1;
    }
}

const Rules& Rules::with(unsigned extras) {
    static std::array<std::unique_ptr<const Rules>, 8> made;
    if (!made.at(extras))
        made[extras].reset(new Rules(extras));
    return *made[extras];
}

std::span<const Rules::Rule> Rules::ending_in(std::string_view keyword) const {
    if (!is_keyword(keyword))
        return {};
    const auto found = rules_.find(lower_case(keyword));
    return found == rules_.end() ? std::span<const Rule>() : found->second;
}

} // namespace nsap
