// The settings of one router, as statements come and undo one another.
#pragma once

#include "formats/config/interpreter.h"
#include "hosts/validator.h"

#include <map>
#include <set>

namespace nsap {

/// Where a stream holds several configurations, it tells where each begins.
class Router {
public:
    explicit Router(HostValidator& validator) : validator_(validator) {}

    void apply(Meaning& meaning);
    /// Gives the hosts to the validator, and starts afresh.
    void finish();

private:
    struct Entry {
        Setting setting;
        size_t sequence;
    };
    /// How far the configuration has come.
    struct Progress {
        std::optional<Setting> name; // the last outside a group
        VendorSet net_vendors = 0;   // of the last NET or area
        bool has_net = false;
        bool has_area = false;
        bool has_id = false;
        bool awaits_name = false; // part of a NET came first, from a vendor whose name comes last
        bool overran = false;     // part of such a vendor's NET followed the name
        size_t statements = 0;
    };

    void add(Setting&& setting);
    void remove(const std::string& path);
    bool repeats(const Setting& setting) const;
    bool begins_another(const Setting& next) const;
    void begin_another(const Setting& next);
    bool is_active(const std::string& path) const;
    std::vector<const Setting*> in_force() const;

    HostValidator& validator_;
    std::map<std::string, Entry> entries_; // by path and value
    std::set<std::string, std::less<>> inactive_;
    Progress progress_;
    /// That the last router's NET may be this one's. It stands unless this one has a NET too.
    std::optional<std::pair<Place, Problem>> doubt_;
};

} // namespace nsap
