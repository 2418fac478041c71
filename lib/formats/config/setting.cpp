#include "formats/config/setting.h"

#include "formats/config/canonical_path.h"
#include "formats/config/groups.h"

namespace nsap {
namespace {

bool replaces_earlier_value(Fact fact) {
    return is_id_source(fact) || fact == Fact::name || fact == Fact::second_name ||
           fact == Fact::version;
}

} // namespace

void SettingStore::add(Setting&& setting) {
    if (replaces_earlier_value(setting.fact))
        remove(setting.path);
    auto key = setting.path;
    append_canonical_word(key, setting.value);
    // Each copy of an unknown statement is kept, since each line will be claimed or reported.
    if (setting.fact != Fact::unknown_net) {
        claim(setting);
        if (settings_.contains(key))
            return;
    }
    settings_.emplace(std::move(key), StoredSetting{std::move(setting), added_++});
}

void SettingStore::remove(const std::string& path) {
    auto at = settings_.lower_bound(path);
    while (at != settings_.end() && at->first.starts_with(path)) {
        claim(at->second.setting);
        at = settings_.erase(at);
    }
}

bool SettingStore::has_setting_at(const std::string& path) const {
    const auto at = settings_.lower_bound(path);
    return at != settings_.end() && at->second.setting.path == path;
}

bool SettingStore::has_setting_below(const std::string& path) const {
    const auto at = settings_.lower_bound(path);
    return at != settings_.end() && at->first.starts_with(path);
}

bool SettingStore::is_active(std::string_view path) const {
    if (inactive_.empty())
        return true;
    for (size_t end = path.find(' '); end <= 2 * longest_path; end = path.find(' ', end + 1))
        if (inactive_.contains(path.substr(0, end + 1)))
            return false;
    return true;
}

SettingList SettingStore::settle() {
    SettingList active(added_);
    for (const auto& [key, stored] : settings_)
        if (is_active(key))
            active[stored.order] = &stored.setting;
    std::erase(active, nullptr);
    auto in_force = apply_groups(active);
    if (in_force.size() < settings_.size()) {
        const std::set<const Setting*> kept(in_force.begin(), in_force.end());
        for (const auto& [key, stored] : settings_)
            if (!kept.contains(&stored.setting))
                claim(stored.setting);
    }
    return in_force;
}

void SettingStore::clear() {
    settings_.clear();
    inactive_.clear();
    added_ = 0;
}

} // namespace nsap
