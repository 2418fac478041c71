// The statements that matter in one router's configuration, whatever the vendor's syntax.
#pragma once

#include "hosts/gate.h"

#include <map>
#include <set>

namespace nsap {

/// A path is the words that lead to a statement, each with a blank after it, so that one path
/// begins with another exactly when it lies inside it.
class Router {
public:
    explicit Router(Gate& gate) : gate_(gate) {}

    /// A second name begins another router.
    void set_name(const std::string& path, std::string_view name, Place place);
    /// `name_follows`: this syntax lists NETs before the name, so one after it begins another
    /// router.
    void add_net(const std::string& path, std::string_view net, Place place,
                 bool name_follows = false);
    void remove(const std::string& path);
    void set_active(const std::string& path, bool active);
    void apply_group(std::string_view group) {
        applied_groups_.emplace(group, applied_groups_.size());
    }

    bool is_complete() const { return has_net_ && names_.contains(main_name_); }
    /// Gives the hosts to the sink, and starts afresh.
    void finish();

private:
    struct Statement {
        std::string value;
        Place place;
    };
    using Statements = std::map<std::string, Statement>;

    std::optional<size_t> precedence(const std::string& path) const;
    std::optional<Name> choose_name(Place first_net);

    Gate& gate_;
    Statements names_, nets_;
    std::string main_name_; // its path
    std::set<std::string, std::less<>> inactive_;
    std::map<std::string, size_t, std::less<>> applied_groups_;
    bool has_net_ = false;
    bool net_came_first_ = false;
    bool name_follows_ = false; // of the last NET
};

} // namespace nsap
