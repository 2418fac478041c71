#include "formats/structured/configurations.h"

#include "address/style.h"
#include "formats/config/groups.h"
#include "formats/config/router_nets.h"
#include "formats/structured/keys.h"

#include <deque>
#include <set>

namespace nsap::document {
namespace {

/// Reads one configuration.
class ConfigurationNodes {
public:
    ConfigurationNodes(DocumentTree& tree, std::string_view file, HostValidator& validator)
        : tree_(tree), file_(file), validator_(validator) {}

    void apply_junos_groups(NodeId configuration) {
        add_junos_settings(configuration, "", "");
        SettingList all;
        for (const Setting& setting : settings_)
            all.push_back(&setting);
        std::set<std::string_view> name_paths;
        std::set<const Setting*> in_force;
        for (const Setting* setting : apply_groups(all)) {
            if (setting->fact == Fact::net)
                warn_if_under_pattern(*setting, validator_);
            // Where several groups give a name at one path, only the first counts.
            if (setting->fact != Fact::name || name_paths.insert(setting->scope).second)
                in_force.insert(setting);
        }
        for (size_t at = 0; at < nodes_.size(); ++at)
            if (NodeRole& role = tree_[nodes_[at]].role; !in_force.contains(&settings_[at]))
                role = identifies_host(role) ? NodeRole::dismissed : NodeRole::none;
    }

    void make_sr_os_nets(NodeId configuration) {
        add_sr_os_settings(configuration, "router ");
        SystemIdSources sources;
        for (const Setting& setting : settings_)
            sources.add(setting);
        for (size_t at = 0; at < nodes_.size(); ++at) {
            const Setting& setting = settings_[at];
            if (setting.fact == Fact::system_id &&
                sources.find(setting.fact, setting.scope) == nullptr)
                tree_[nodes_[at]].role = NodeRole::none;
            const Setting* source =
                setting.fact == Fact::area ? sources.source_for(setting) : nullptr;
            if (source != nullptr && source->fact != Fact::system_id)
                complete_area(nodes_[at], setting, *source);
        }
    }

private:
    Setting& add(NodeId node, Fact fact, std::string scope) {
        nodes_.push_back(node);
        const Place place{file_, tree_[node].line};
        return settings_.emplace_back(Setting{fact, 1, "", std::move(scope), "",
                                              std::string(tree_.text(node)), place, place.line});
    }

    /// The word that the node adds to a path: its key, or the name of a list item.
    std::string step_to(NodeId node) const {
        const NodeId name = tree_.find(node, "name");
        const auto step =
            tree_[node].is_item() && name != no_node ? tree_.text(name) : tree_.key(node);
        return step.empty() ? "" : lower_case(step) + ' ';
    }

    static Fact junos_fact(NodeRole role) {
        switch (role) {
        case NodeRole::apply_group: return Fact::applied_group;
        case NodeRole::except_group: return Fact::excepted_group;
        case NodeRole::net: return Fact::net;
        case NodeRole::name: return Fact::name;
        default: return Fact::landmark;
        }
    }

    /// `path` leads to the node from the top of its group, or else of the configuration.
    void add_junos_settings(NodeId node, const std::string& path, const std::string& group) {
        const NodeRole role = tree_[node].role;
        const bool names_group = role == NodeRole::apply_group || role == NodeRole::except_group;
        if (tree_[node].is_scalar() && (names_group || !group.empty())) {
            Setting& setting = add(node, junos_fact(role), path);
            setting.path = group.empty() ? path : concat("groups ", group, ' ', path);
            setting.group = group;
        }
        for (const NodeId child : tree_.children(node)) {
            if (tree_[child].role == NodeRole::dismissed)
                continue;
            if (role == NodeRole::config_groups && !tree_[child].is_scalar()) {
                tree_[child].role = NodeRole::applied_group;
                const auto name = step_to(child);
                add_junos_settings(child, "", name.empty() ? "(unnamed)" : concat(trim(name)));
            } else {
                add_junos_settings(child, path.size() < longest_path ? path + step_to(child) : path,
                                   group);
            }
        }
    }

    /// A scope needs only to tell routers and instances apart, so it is made of node numbers.
    void add_sr_os_settings(NodeId node, std::string scope) {
        const bool is_instance = has_path(tree_, node, "isis-instance=*");
        if (is_instance)
            scope += concat("isis ", node, ' ');
        else if (tree_[node].is_item())
            scope = concat(node, ' ');
        for (const NodeId child : tree_.children(node)) {
            const NodeRole role = tree_[child].role;
            if (role == NodeRole::area || role == NodeRole::system_id)
                add(child, role == NodeRole::area ? Fact::area : Fact::system_id, scope);
            else if (role == NodeRole::router_id)
                add(child, is_instance ? Fact::instance_router_id : Fact::router_id, scope);
            else if (role == NodeRole::system_interface)
                add(child, Fact::system_address, "");
            else if (role == NodeRole::areas ||
                     (role != NodeRole::dismissed && !is_instance && !tree_[child].is_scalar()))
                add_sr_os_settings(child, scope);
        }
    }

    void complete_area(NodeId node, const Setting& area, const Setting& source) {
        validator_.claims().note_address_setting();
        validator_.claims().claim_nets_in(area.value, area.lines());
        const auto id = system_id_from(source);
        tree_[node].role = id ? NodeRole::net : NodeRole::none;
        if (id)
            tree_.replace_text(node,
                               concat(area.value, '.', dotted_system_id(id->digits()), ".00"));
        else
            validator_.error(source.place, id.problem());
    }

    DocumentTree& tree_;
    std::string_view file_;
    HostValidator& validator_;
    std::deque<Setting> settings_;
    std::vector<NodeId> nodes_; // of each setting
};

/// Calls `visit` with each outermost mapping that passes the test.
template <class Test, class Visit>
void for_each_outermost(const DocumentTree& tree, Test test, Visit visit) {
    for (NodeId node = DocumentTree::root; node < tree.size();) {
        const bool is_found = tree[node].kind == NodeKind::mapping && test(node);
        if (is_found)
            visit(node);
        node = is_found ? tree.end_of(node) : node + 1;
    }
}

} // namespace

void interpret_configurations(DocumentTree& tree, std::string_view file, HostValidator& validator) {
    const auto has_groups = [&tree](NodeId node) {
        for (const NodeId child : tree.children(node))
            if (tree[child].role == NodeRole::config_groups)
                return true;
        return false;
    };
    if (tree.contains(DocumentTree::root,
                      [](NodeRole role) { return role == NodeRole::config_groups; }))
        for_each_outermost(tree, has_groups, [&](NodeId node) {
            ConfigurationNodes(tree, file, validator).apply_junos_groups(node);
        });

    // An excerpt may hold only one router or one instance.
    const auto is_sr_os = [&tree](NodeId node) {
        return has_path(tree, node, "router/*/router-name") ||
               has_path(tree, node, "isis/*/isis-instance=*") ||
               has_path(tree, node, "isis-instance=*");
    };
    if (tree.contains(DocumentTree::root,
                      [](NodeRole role) { return role == NodeRole::isis_instance; }))
        for_each_outermost(tree, is_sr_os, [&](NodeId node) {
            ConfigurationNodes(tree, file, validator).make_sr_os_nets(node);
        });
}

} // namespace nsap::document
