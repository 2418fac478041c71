#include "router/rules.h"

#include <memory>

namespace nsap {

Rules::Rules(unsigned extras) {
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
            for (const auto keyword : pattern.keywords())
                rules_[keyword].push_back({fact, vendor_bit, pattern});
            for (const auto word : pattern.vocabulary())
                first_word_list_ += concat(word, ' ');
        }
        vendor_bit <<= 1;
    }
    for (const auto& [keyword, rules] : rules_)
        keyword_list_ += concat(keyword, ' ');
    keywords_ = WordSet(keyword_list_);
    first_words_ = WordSet(first_word_list_);
}

const Rules& Rules::with(unsigned extras) {
    static std::array<std::unique_ptr<const Rules>, 8> made;
    if (!made.at(extras))
        made[extras].reset(new Rules(extras));
    return *made[extras];
}

std::span<const Rules::Rule> Rules::ending_in(std::string_view keyword) const {
    if (keyword.empty() || !keywords_.may_hold(keyword[0], keyword.size()))
        return {};
    const auto found = rules_.find(lower_case(keyword));
    return found == rules_.end() ? std::span<const Rule>() : found->second;
}

} // namespace nsap
