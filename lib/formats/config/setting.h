#pragma once

#include "formats/config/rules.h"

#include <map>
#include <set>

namespace nsap {

/// One fact about a router, as one statement gives it.
struct Setting {
    Fact fact;
    VendorSet vendors; // those that write it this way
    std::string path;  // see canonical_path()
    std::string scope; // see PathPattern
    std::string group; // the configuration group that it stands in, in lower case
    std::string value;
    Place place;
    uint64_t last_line;

    LineRange lines() const { return {place.line, last_line}; }
};

using SettingList = std::vector<const Setting*>;

/// The settings of one router, as its statements add, delete and deactivate them.
/// It claims the NETs of every setting, except those of unknown statements that stay in force.
class SettingStore {
public:
    explicit SettingStore(Claims& claims) : claims_(claims) {}

    void add(Setting&& setting);
    /// Each of these acts on the path and on everything below it.
    void remove(const std::string& path);
    void deactivate(const std::string& path) { inactive_.insert(path); }
    void activate(const std::string& path) { inactive_.erase(path); }

    bool has_setting_at(const std::string& path) const;
    bool has_setting_below(const std::string& path) const;
    bool is_active(std::string_view path) const;

    /// Returns the settings that are in force, and dismisses the rest. Of two settings in the list,
    /// the earlier takes precedence. The list lasts until the next change.
    SettingList settle();
    void clear();

private:
    struct StoredSetting {
        Setting setting;
        size_t order;
    };

    void claim(const Setting& setting) { claims_.claim_nets_in(setting.value, setting.lines()); }

    Claims& claims_;
    std::multimap<std::string, StoredSetting> settings_; // by path and value
    std::set<std::string, std::less<>> inactive_;
    size_t added_ = 0;
};

} // namespace nsap
