// The order of precedence is that of "How variables are merged" in Ansible's inventory guide. A
// variable is replaced whole. From the weakest, it is taken from "all", from the other groups by
// their depth, priority and name, and from the host itself.
#include "formats/structured/ansible.h"

#include "formats/structured/ansible_folder.h"
#include "formats/structured/host_names.h"
#include "formats/structured/host_ranges.h"
#include "formats/structured/keys.h"
#include "formats/structured/values.h"
#include "hosts/file_name.h"

#include <charconv>
#include <unordered_map>
#include <unordered_set>

namespace nsap::document {
namespace {

/// Whether a host that inherits the node could get a stand-in for a system ID from it. Those in a
/// list item or under an unknown key count only with an area beside them.
bool offers_stand_in(const DocumentTree& tree, NodeId node) {
    if (tree[node].is_scalar())
        return stands_in_for_system_id(tree[node].role);
    if (!holds_settings(tree[node].role))
        return false;
    for (const NodeId child : tree.children(node))
        if (offers_stand_in(tree, child))
            return true;
    return false;
}

bool is_inventory_group(const DocumentTree& tree, NodeId group, bool& has_members) {
    for (const NodeId child : tree.children(group)) {
        const auto key = tree.key(child);
        const bool lists_members = key == "hosts" || key == "children" || key == "hostvars";
        if (!lists_members && key != "vars")
            return false;
        if (tree[child].is_scalar() && identifies_host(tree[child].role))
            return false;
        has_members |= lists_members && key != "children" && !tree[child].is_scalar();
        if (key == "vars")
            continue;
        for (const NodeId member : tree.children(child)) {
            const DocumentNode& node = tree[member];
            const bool is_name = node.is_scalar() && node.role == NodeRole::member;
            if (!is_name && (node.kind != NodeKind::mapping || node.is_item()))
                return false;
            if (key == "children" && !is_inventory_group(tree, member, has_members))
                return false;
        }
    }
    return true;
}

class Inventory {
public:
    Inventory(const DocumentTree& tree, const HostNodes* selected, AddressCollector& collector,
              const DocumentFile& file, HostValidator& validator)
        : tree_(tree), selected_(selected), collector_(collector), file_(file),
          validator_(validator), is_used_(tree.size()) {}

    void read() {
        group_named("all");
        group_named("ungrouped");
        for (const NodeId document : tree_.children(DocumentTree::root))
            for (const NodeId group : tree_.children(document))
                add_group(group);
        drop_idle_variables();
        if (!inherit_between_groups())
            return;
        // A host matters only if it, or one of its groups, sets more than an area.
        for_each_member([&](uint32_t group, NodeId entry) {
            if (groups_[group].identifies_hosts || may_give_address(entry))
                for_each_name(entry, [&](std::string_view name) { add_host(name, entry); });
        });
        for_each_member([&](uint32_t group, NodeId entry) {
            for_each_name(entry,
                          [&](std::string_view name) { add_membership(name, group, entry); });
        });
        read_hosts();
        read_unused_variables();
    }

    /// The output of "ansible-inventory --list" has had those variables applied, and gives none.
    std::vector<size_t> take_variables_paths() {
        if (has_path(tree_, DocumentTree::root, "*/_meta"))
            return {};
        for (const InventoryGroup& group : groups_)
            variables_paths_.push_back(
                variables_path(folder_of(file_.path), "group_vars", group.name));
        return std::move(variables_paths_);
    }

private:
    struct Variable {
        NodeId node;
        uint32_t group; // that sets it
    };
    using Variables = std::map<std::string_view, Variable>;

    struct InventoryGroup {
        std::string_view name;
        uint32_t line = 0;
        int priority = 1;
        uint32_t depth = 1;
        uint32_t unresolved_parents = 0;
        bool identifies_hosts = false;
        bool has_hosts = false; // at any depth
        std::vector<uint32_t> children{};
        Variables variables{}; // at first its own, and later those it inherits too
    };

    struct Membership {
        uint32_t host;
        uint32_t group;
        NodeId entry;
    };

    static constexpr uint32_t all_group = 0;
    static constexpr uint32_t ungrouped_group = 1;

    std::string_view name_of_member(NodeId member) const {
        return tree_[member].is_item() ? tree_.text(member) : tree_.key(member);
    }

    uint32_t group_named(std::string_view name) {
        const auto [found, is_new] = group_numbers_.try_emplace(name, groups_.size());
        if (is_new)
            groups_.push_back({name});
        return found->second;
    }

    uint32_t add_group(NodeId node) {
        const auto name = name_of_member(node);
        const uint32_t group = name == "_meta" ? all_group : group_named(name);
        groups_[group].line = tree_[node].line;
        for (const NodeId part : tree_.children(node)) {
            const auto key = tree_.key(part);
            if (key == "hosts" || key == "hostvars")
                host_lists_.emplace_back(group, part);
            for (const NodeId member : tree_.children(part)) {
                if (key == "vars") {
                    set_group_variable(group, member);
                } else if (key == "children") {
                    const uint32_t child = add_group(member);
                    if (child != all_group)
                        groups_[group].children.push_back(child);
                }
            }
        }
        return group;
    }

    void set_group_variable(uint32_t group, NodeId variable) {
        const auto text = tree_.text(variable);
        if (tree_[variable].role == NodeRole::group_priority)
            std::from_chars(text.data(), text.data() + text.size(), groups_[group].priority);
        else
            set_variable(groups_[group].variables, {variable, group});
    }

    /// Whether the two hold the same values, so that it does not matter which is used.
    bool have_same_values(NodeId a, NodeId b) const {
        const NodeId size = tree_.end_of(a) - a;
        if (size != tree_.end_of(b) - b)
            return false;
        for (NodeId at = 0; at < size; ++at)
            if (tree_.text(a + at) != tree_.text(b + at))
                return false;
        return true;
    }

    /// For a host's or a group's own variables, of which the last wins.
    void set_variable(Variables& variables, Variable variable) {
        const auto [found, is_new] = variables.try_emplace(tree_.key(variable.node), variable);
        if (is_new)
            return;
        const NodeId earlier = std::exchange(found->second, variable).node;
        collector_.dismiss(earlier);
        if (tree_.contains(earlier, is_address_setting) &&
            !have_same_values(earlier, variable.node))
            validator_.warning({file_.path, tree_[variable.node].line},
                               concat("this ", quote(found->first), " replaces the one on line ",
                                      tree_[earlier].line, "; remove the one that is wrong"));
    }

    /// A variable of a group is copied to each of its hosts, so only those are kept that can give
    /// an address, or can replace one that does.
    void drop_idle_variables() {
        const auto may_be_address = [](NodeRole role) {
            return is_address_setting(role) || role == NodeRole::not_an_address;
        };
        std::unordered_set<std::string_view> keys;
        for (const InventoryGroup& group : groups_)
            for (const auto& [key, variable] : group.variables)
                if (tree_.contains(variable.node, may_be_address) ||
                    offers_stand_in(tree_, variable.node))
                    keys.insert(key);
        for (InventoryGroup& group : groups_) {
            std::erase_if(group.variables, [&](const auto& entry) {
                const bool is_idle = !keys.contains(entry.first);
                if (is_idle)
                    collector_.read_unowned(entry.second.node);
                return is_idle;
            });
        }
    }

    void inherit(Variables& variables, const Variables& offered) const {
        const auto rank = [&](Variable variable) {
            const InventoryGroup& group = groups_[variable.group];
            return std::tuple(group.depth, group.priority, group.name);
        };
        for (const auto& [key, variable] : offered) {
            Variable& taken = variables.try_emplace(key, variable).first->second;
            if (rank(taken) < rank(variable))
                taken = variable;
        }
    }

    /// Visits parents before their children. Returns false, after an error, if there is a loop.
    bool inherit_between_groups() {
        groups_[all_group].depth = 0;
        for (uint32_t group = 1; group < groups_.size(); ++group)
            groups_[all_group].children.push_back(group);
        for (const InventoryGroup& group : groups_) {
            for (const uint32_t child : group.children)
                ++groups_[child].unresolved_parents;
            for (const auto& entry : group.variables)
                group_variables_.push_back(entry.second);
        }
        parents_first_.push_back(all_group);
        for (size_t at = 0; at < parents_first_.size(); ++at) {
            InventoryGroup& group = groups_[parents_first_[at]];
            for (const auto& entry : group.variables)
                group.identifies_hosts |= tree_.contains(entry.second.node, identifies_host);
            for (const uint32_t number : group.children) {
                InventoryGroup& child = groups_[number];
                child.depth = std::max(child.depth, group.depth + 1);
                inherit(child.variables, group.variables);
                if (--child.unresolved_parents == 0)
                    parents_first_.push_back(number);
            }
        }
        for (const InventoryGroup& group : groups_) {
            if (group.unresolved_parents > 0) {
                collector_.dismiss(DocumentTree::root);
                validator_.error({file_.path, group.line},
                                 {concat("the groups at or above ", quote(group.name),
                                         " are each other's children; remove the loop")});
                return false;
            }
        }
        return true;
    }

    template <class Visit>
    void for_each_member(const Visit& visit) const {
        for (const auto& [group, list] : host_lists_)
            for (const NodeId entry : tree_.children(list))
                visit(group, entry);
    }

    template <class Visit>
    void for_each_name(NodeId entry, const Visit& visit) {
        const auto name = name_of_member(entry);
        if (!contains(name, '[')) {
            visit(name);
            return;
        }
        for (const std::string& each : ranges_.expand(name, {file_.path, tree_[entry].line}))
            visit(each);
    }

    bool may_give_address(NodeId entry) const {
        return tree_.contains(entry, [](NodeRole role) {
            return is_address_setting(role) || stands_in_for_system_id(role) ||
                   role == NodeRole::not_an_address || role == NodeRole::dismissed;
        });
    }

    void add_host(std::string_view name, NodeId entry) {
        if (selected_ == nullptr || (*selected_)[entry])
            host_numbers_.try_emplace(name, host_numbers_.size());
    }

    void add_membership(std::string_view name, uint32_t group, NodeId entry) {
        groups_[group].has_hosts = true;
        variables_paths_.push_back(variables_path(folder_of(file_.path), "host_vars", name));
        if (const auto found = host_numbers_.find(name); found != host_numbers_.end())
            memberships_.push_back({found->second, group, entry});
    }

    void read_hosts() {
        std::vector<std::string_view> names(host_numbers_.size());
        for (const auto& [name, number] : std::exchange(host_numbers_, {}))
            names[number] = name;
        std::ranges::stable_sort(
            memberships_, [](const Membership& a, const Membership& b) { return a.host < b.host; });
        for (auto first = memberships_.begin(); first != memberships_.end();) {
            const auto end = std::find_if(first, memberships_.end(), [&](const Membership& each) {
                return each.host != first->host;
            });
            read_host(names[first->host], {first, end});
            first = end;
        }
    }

    void read_host(std::string_view name, std::span<const Membership> memberships) {
        Variables own, of_groups;
        ObjectName own_name;
        // Wherever a host is listed, it is in "ungrouped" exactly if it is in no other group.
        const bool is_grouped = std::ranges::any_of(
            memberships, [](const Membership& each) { return each.group > ungrouped_group; });
        if (!is_grouped)
            inherit(of_groups, groups_[ungrouped_group].variables);
        for (const Membership& membership : memberships) {
            if (membership.group > ungrouped_group)
                inherit(of_groups, groups_[membership.group].variables);
            own_name.take_if_better(name_of_object(tree_, membership.entry));
            for (const NodeId variable : tree_.children(membership.entry))
                set_variable(own, {variable, all_group});
        }
        std::vector<NodeId> own_nodes, inherited_nodes;
        for (const auto& entry : own)
            own_nodes.push_back(entry.second.node);
        for (const auto& [key, variable] : of_groups) {
            if (!own.contains(key)) {
                inherited_nodes.push_back(variable.node);
                is_used_[variable.node] = true;
            }
        }
        std::ranges::sort(own_nodes);
        collector_.read_host(host_name(name, own_name, memberships.front().entry), own_nodes,
                             inherited_nodes);
    }

    HostName host_name(std::string_view name, ObjectName own_name, NodeId entry) {
        if (prefers_own_name(tree_, name, own_name, true))
            return {NameSource::value, own_name.scalar};
        if (name == tree_.key(entry))
            return {NameSource::key, entry};
        if (name == tree_.text(entry))
            return {NameSource::value, entry};
        return collector_.add_range_name(name);
    }

    void read_unused_variables() {
        for (size_t at = parents_first_.size(); at-- > 0;) {
            InventoryGroup& group = groups_[parents_first_[at]];
            for (const uint32_t child : group.children)
                group.has_hosts |= groups_[child].has_hosts;
        }
        for (const Variable& variable : group_variables_) {
            if (is_used_[variable.node])
                continue;
            // If the group has hosts that matter, each has a stronger value.
            const bool is_replaced = groups_[variable.group].has_hosts && !memberships_.empty();
            if (is_replaced && selected_ == nullptr)
                collector_.dismiss(variable.node);
            else
                collector_.read_unowned(variable.node);
        }
    }

    const DocumentTree& tree_;
    const HostNodes* selected_;
    AddressCollector& collector_;
    const DocumentFile& file_;
    HostValidator& validator_;
    std::deque<InventoryGroup> groups_;
    std::unordered_map<std::string_view, uint32_t> group_numbers_, host_numbers_;
    std::vector<uint32_t> parents_first_;
    std::vector<std::pair<uint32_t, NodeId>> host_lists_; // each with its group
    std::vector<Variable> group_variables_;
    std::vector<Membership> memberships_;
    std::vector<bool> is_used_; // for each variable of a group
    std::vector<size_t> variables_paths_;
    HostRanges ranges_;
};

} // namespace

bool is_ansible_inventory(const DocumentTree& tree) {
    bool has_members = false;
    for (const NodeId document : tree.children(DocumentTree::root)) {
        if (tree[document].kind != NodeKind::mapping)
            return false;
        for (const NodeId group : tree.children(document))
            if (tree[group].kind != NodeKind::mapping ||
                !is_inventory_group(tree, group, has_members))
                return false;
    }
    return has_members;
}

bool is_path_to_inventory_hosts(std::string_view path) {
    return path.ends_with(".hosts.*") || path.ends_with(".hostvars.*");
}

std::vector<size_t> read_ansible_inventory(const DocumentTree& tree, const HostNodes* selected,
                                           AddressCollector& collector, const DocumentFile& file,
                                           HostValidator& validator) {
    Inventory inventory(tree, selected, collector, file, validator);
    inventory.read();
    return inventory.take_variables_paths();
}

} // namespace nsap::document
