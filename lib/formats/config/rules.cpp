#include "formats/config/rules.h"

#include <memory>

namespace nsap {
namespace {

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
    VendorSet vendor_bit = 1;
    for (const Vendor& vendor : vendors()) {
        ensure(vendor_bit != 0, "there are more vendors than a VendorSet has bits");
        for (const auto& [fact, path] : vendor.rows)
            if ((extras_needed_for(fact) & ~extras) == 0)
                add({fact, vendor_bit, PathPattern(path)});
        vendor_bit <<= 1;
    }
}

void ConfigRules::add(const Rule& rule) {
    for (const auto word : rule.pattern.vocabulary())
        vocabulary_.insert(word);
    for (const auto keyword : rule.pattern.keywords()) {
        rules_[keyword].push_back(rule);
        keywords_.insert(keyword);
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
