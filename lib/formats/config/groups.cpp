#include "formats/config/groups.h"

#include <map>

namespace nsap {
namespace {

/// A group may apply another group, which may apply a third, and so on.
constexpr size_t deepest_group_nesting = 16;

std::string_view path_within_group(const Setting& setting) {
    const std::string_view path = setting.path;
    if (setting.group.empty())
        return path;
    return path.substr(path.find(' ') + setting.group.size() + 2);
}

/// The words that come before the first pattern.
std::string_view before_pattern(std::string_view path) {
    return path.substr(0, path.rfind(' ', path.find_first_of("<*+?(|^$\\")) + 1);
}

bool is_under_pattern(const Setting& setting) {
    const auto path = path_within_group(setting);
    return !setting.group.empty() && before_pattern(path) != path;
}

std::string_view parent_of(std::string_view path) {
    return path.substr(0, path.rfind(' ', path.size() - 2) + 1);
}

/// Where each group is applied or excepted.
class GroupLevels {
public:
    /// Lower values win. A group that is applied deeper wins, and then one that is listed earlier.
    using Precedence = std::pair<size_t, size_t>;

    /// `order` is the statement's position in the configuration.
    void add(const Setting& statement, size_t order) {
        // Each member of a chassis cluster puts its own name in place of ${node}.
        const auto group = statement.value == "${node}" ? "node0" : lower_case(statement.value);
        const auto level = parent_of(path_within_group(statement));
        if (statement.fact == Fact::applied_group)
            applied_.try_emplace({group, before_pattern(level)}, order);
        else
            excepted_.try_emplace({group, level}, order);
    }

    /// Returns nothing if the setting does not count.
    std::optional<Precedence> precedence_of(const Setting& setting) const {
        if (setting.group.empty())
            return Precedence{0, 0};
        const auto path = before_pattern(path_within_group(setting).substr(0, longest_path));
        if (is_under_pattern(setting)) { // it may match a level that is deeper than `path`
            const auto below = applied_.lower_bound({setting.group, path});
            if (below != applied_.end() && below->first.first == setting.group &&
                below->first.second.starts_with(path))
                return Precedence{npos - path.size(), below->second};
        }
        for (auto level = path;; level = parent_of(level)) {
            const GroupAndLevel key{setting.group, level};
            if (excepted_.contains(key))
                return {};
            if (const auto applied = applied_.find(key); applied != applied_.end())
                return Precedence{npos - level.size(), applied->second};
            if (level.empty())
                return {};
        }
    }

    size_t size() const { return applied_.size() + excepted_.size(); }

private:
    using GroupAndLevel = std::pair<std::string, std::string_view>;

    std::map<GroupAndLevel, size_t> applied_, excepted_;
};

GroupLevels find_group_levels(const SettingList& settings) {
    GroupLevels levels;
    for (size_t depth = 0; depth < deepest_group_nesting; ++depth) {
        const GroupLevels known = levels;
        for (size_t at = 0; at < settings.size(); ++at) {
            const Setting& setting = *settings[at];
            const bool names_group =
                setting.fact == Fact::applied_group || setting.fact == Fact::excepted_group;
            if (names_group && known.precedence_of(setting))
                levels.add(setting, at);
        }
        if (levels.size() == known.size())
            break;
    }
    return levels;
}

} // namespace

void warn_if_under_pattern(const Setting& setting, const HostValidator& validator) {
    if (is_under_pattern(setting))
        validator.warning(setting.place,
                          concat(quote(setting.value), " is under a pattern in group ",
                                 quote(setting.group),
                                 ", so it may not be in force; it is used anyway. To be sure, "
                                 "save the configuration with its groups expanded"));
}

SettingList apply_groups(const SettingList& settings) {
    if (std::ranges::all_of(settings,
                            [](const Setting* setting) { return setting->group.empty(); }))
        return settings;
    const GroupLevels levels = find_group_levels(settings);
    std::multimap<GroupLevels::Precedence, const Setting*> ranked;
    for (const Setting* setting : settings)
        if (const auto precedence = levels.precedence_of(*setting))
            ranked.emplace(*precedence, setting);
    SettingList in_force;
    for (const auto& [precedence, setting] : ranked)
        in_force.push_back(setting);
    return in_force;
}

} // namespace nsap
