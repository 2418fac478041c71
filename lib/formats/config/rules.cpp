#include "formats/config/rules.h"

#include <bit>
#include <memory>

namespace nsap {
namespace {

/// The syntaxes or the interpreter act on a line that begins with one of these.
constexpr std::string_view command_words =
    "banner header hostname end-group deactivate activate rename replace wildcard";
constexpr std::string_view negation_words = "no undo default delete";

ConfigRules::Extras extras_needed_for(Fact fact) {
    switch (fact) {
    case Fact::runs_isis:
    case Fact::level_1_only:
    case Fact::loopback: return ConfigRules::checks;
    case Fact::name_map: return ConfigRules::name_maps;
    case Fact::landmark: return ConfigRules::landmarks;
    default: return ConfigRules::none;
    }
}

} // namespace

ConfigRules::ConfigRules(unsigned extras) {
    for (auto list = command_words; !list.empty();)
        index_.insert(take_word(list)).is_command = true;
    for (auto list = negation_words; !list.empty();)
        index_.insert(take_word(list)).is_negation = true;
    index_.insert("set").in_vocabulary = true;

    VendorSet vendor_bit = 1;
    uint64_t rule_bit = 1;
    for (const Vendor& vendor : vendors()) {
        for (const auto& [fact, path] : vendor.rows) {
            if ((extras_needed_for(fact) & ~extras) != 0)
                continue;
            add({fact, vendor_bit, PathPattern(path)}, rule_bit);
            rule_bit = std::rotl(rule_bit, 1);
        }
        vendor_bit <<= 1;
    }
}

void ConfigRules::add(const Rule& rule, uint64_t bit) {
    for (const auto word : rule.pattern.vocabulary()) {
        vocabulary_.insert(word);
        index_.insert(word).in_vocabulary = true;
    }
    const Words context = rule.pattern.context_words();
    for (const auto word : context)
        index_.insert(word).context_of |= bit;
    if (context.empty())
        context_free_rules_ |= bit;
    for (const auto keyword : rule.pattern.keywords()) {
        rules_[keyword].push_back(rule);
        keywords_.insert(keyword);
        index_.insert(keyword).keyword_of |= bit;
        // The prefilter does not see numbers, so the word before this one must serve instead.
        if (is_digit(keyword[0]))
            for (const auto word : context)
                index_.insert(word).keyword_of |= bit;
    }
}

const ConfigRules& ConfigRules::with(unsigned extras) {
    static std::array<std::unique_ptr<const ConfigRules>, 8> made;
    if (!made.at(extras))
        made[extras].reset(new ConfigRules(extras));
    return *made[extras];
}

std::span<const ConfigRules::Rule> ConfigRules::ending_in(std::string_view keyword) const {
    if (!is_keyword(keyword))
        return {};
    return rules_.at(lower_case(keyword));
}

} // namespace nsap
