#include "formats/config/router.h"

#include "formats/config/router_hosts.h"

namespace nsap {
namespace {

bool has_one_value(Fact fact) {
    return is_id_source(fact) || fact == Fact::name || fact == Fact::other_name ||
           fact == Fact::version;
}

/// Whether each of the vendors saves the name after the NET.
bool name_comes_last(VendorSet set) {
    for (const Vendor& vendor : vendors()) {
        if ((set & 1) != 0 && vendor.order != Vendor::Order::name_last)
            return false;
        set >>= 1;
    }
    return true;
}

std::string key_of(const Setting& setting) {
    return setting.path + lower_case(setting.value) + ' ';
}

} // namespace

void Router::apply(Meaning& meaning) {
    for (Setting& setting : meaning.settings)
        add(std::move(setting));
    for (const auto& path : meaning.paths) {
        if (meaning.verb == Statement::Verb::remove)
            remove(path);
        else if (meaning.verb == Statement::Verb::deactivate)
            inactive_.insert(path);
        else
            inactive_.erase(path);
    }
}

void Router::remove(const std::string& path) {
    for (auto at = entries_.lower_bound(path); at != entries_.end() && at->first.starts_with(path);)
        at = entries_.erase(at);
}

bool Router::repeats(const Setting& setting) const {
    const auto at = entries_.lower_bound(setting.path);
    return at != entries_.end() && at->second.setting.path == setting.path;
}

bool Router::begins_another(const Setting& next) const {
    const auto& name = progress_.name;
    if (next.fact == Fact::version && repeats(next))
        return true;
    if (!name || !next.group.empty() || !repeats(*name) || !is_active(name->path))
        return false;
    const bool complete = progress_.has_net || (progress_.has_area && progress_.has_id);
    const bool other_vendor =
        progress_.net_vendors != 0 && (next.vendors & progress_.net_vendors) == 0;
    if (next.fact == Fact::version)
        return complete;
    if (next.fact == Fact::name)
        return next.value != name->value &&
               ((next.vendors & name->vendors) != 0 || repeats(next) || other_vendor);
    if (!is_part_of_net(next.fact))
        return false;
    if (other_vendor)
        return complete && (progress_.awaits_name || name_comes_last(next.vendors));
    return progress_.awaits_name && repeats(next);
}

void Router::begin_another(const Setting& next) {
    if (!progress_.overran || (next.vendors & progress_.net_vendors) == 0)
        return finish();
    const bool awaited_name = progress_.awaits_name;
    const Problem problem{concat("the NET above could belong to ", quote(progress_.name->value),
                                 " or to ",
                                 next.fact == Fact::name ? quote(next.value) : "the next router",
                                 "; give each router a file of its own")};
    finish();
    if (awaited_name)
        validator_.error(next.place, problem);
    else if (next.fact == Fact::name)
        doubt_ = {next.place, problem};
}

void Router::add(Setting&& setting) {
    if (begins_another(setting))
        begin_another(setting);
    const Fact fact = setting.fact;
    if (fact == Fact::name && setting.group.empty()) {
        progress_.name = setting;
    } else if (is_part_of_net(fact) &&
               (progress_.awaits_name || name_comes_last(setting.vendors))) {
        const bool named = progress_.name && (progress_.name->vendors & setting.vendors) != 0;
        (named ? progress_.overran : progress_.awaits_name) = true;
    }
    if (is_id_source(fact)) {
        progress_.has_id = true;
    } else if (is_part_of_net(fact)) {
        (fact == Fact::area ? progress_.has_area : progress_.has_net) = true;
        progress_.net_vendors = setting.vendors;
    }
    if (has_one_value(fact))
        remove(setting.path);
    auto key = key_of(setting);
    entries_.try_emplace(std::move(key), Entry{std::move(setting), progress_.statements++});
}

bool Router::is_active(const std::string& path) const {
    for (size_t end = path.find(' '); end <= 2 * longest_path && !inactive_.empty();
         end = path.find(' ', end + 1))
        if (inactive_.contains(std::string_view(path).substr(0, end + 1)))
            return false;
    return true;
}

/// The router's own settings come first, then those of each group in the order of applying.
std::vector<const Setting*> Router::in_force() const {
    std::map<std::string, size_t> group_ranks{{"", 0}};
    for (const auto& [key, entry] : entries_) {
        if (entry.setting.fact != Fact::applied_group || !is_active(key))
            continue;
        // Each member of a chassis cluster puts its own name there.
        const auto group =
            entry.setting.value == "${node}" ? "node0" : lower_case(entry.setting.value);
        size_t& rank = group_ranks.try_emplace(group, npos).first->second;
        rank = std::min(rank, entry.sequence + 1);
    }
    std::map<std::pair<size_t, size_t>, const Setting*> ranked;
    for (const auto& [key, entry] : entries_)
        if (const auto rank = group_ranks.find(entry.setting.group);
            rank != group_ranks.end() && is_active(key))
            ranked[{rank->second, entry.sequence}] = &entry.setting;
    std::vector<const Setting*> settings;
    settings.reserve(ranked.size());
    for (const auto& [rank, setting] : ranked)
        settings.push_back(setting);
    return settings;
}

void Router::finish() {
    if (const auto doubt = std::exchange(doubt_, {}); doubt && !progress_.overran)
        validator_.error(doubt->first, doubt->second);
    admit_router(in_force(), validator_);
    entries_.clear();
    inactive_.clear();
    progress_ = {};
}

} // namespace nsap
