#include "formats/structured/config_groups.h"

#include <map>
#include <set>

namespace nsap::document {
namespace {

/// A group repeats the shape of the configuration, so a place in either is known by a hash of the
/// keys that lead to it, and of the names of the list items on the way.
class GroupApplier {
public:
    GroupApplier(DocumentTree& tree, std::string_view file, HostValidator& validator)
        : tree_(tree), file_(file), validator_(validator) {}

    void apply(NodeId configuration, NodeId groups) {
        note_statements(configuration, 0);
        for (const NodeId group : tree_.children(groups)) {
            if (tree_[group].kind != NodeKind::mapping || tree_[group].role == NodeRole::dismissed)
                continue;
            tree_[group].role = NodeRole::applied_group;
            group_ = item_name(group);
            filter(group, 0, {});
        }
    }

private:
    struct GroupState {
        bool is_applied = false;
        bool is_under_pattern = false;
    };

    std::string_view item_name(NodeId item) const {
        const NodeId name = tree_.find(item, "name");
        return name == no_node ? "" : tree_.text(name);
    }

    size_t place_of_child(size_t place, NodeId child) const {
        const auto step = tree_[child].is_item() ? item_name(child) : tree_.key(child);
        return place * 31 + std::hash<std::string_view>()(step);
    }

    void note_statements(NodeId node, size_t place) {
        for (const NodeId child : tree_.children(node)) {
            if (tree_[child].role == NodeRole::config_groups ||
                tree_[child].role == NodeRole::dismissed)
                continue;
            for (const NodeId name : tree_.children(child)) {
                if (tree_[name].role == NodeRole::apply_group) {
                    is_applied_.emplace(std::pair(place, tree_.text(name)), true);
                    applied_somewhere_.insert(tree_.text(name));
                } else if (tree_[name].role == NodeRole::except_group) {
                    is_applied_[{place, tree_.text(name)}] = false;
                }
            }
            if (!tree_[child].is_scalar())
                note_statements(child, place_of_child(place, child));
        }
    }

    void filter(NodeId node, size_t place, GroupState state) {
        if (const auto found = is_applied_.find({place, group_}); found != is_applied_.end())
            state.is_applied = found->second;
        state.is_under_pattern |= tree_[node].is_item() && item_name(node).starts_with('<');
        for (const NodeId child : tree_.children(node)) {
            DocumentNode& value = tree_[child];
            if (value.role == NodeRole::dismissed)
                continue;
            if (!value.is_scalar())
                filter(child, place_of_child(place, child), state);
            else if (state.is_under_pattern && value.role == NodeRole::net)
                warn_of_pattern(child, state.is_applied);
            if (value.is_scalar() && !state.is_applied)
                value.role = identifies_host(value.role) ? NodeRole::dismissed : NodeRole::none;
        }
    }

    void warn_of_pattern(NodeId net, bool is_used) {
        if (applied_somewhere_.contains(group_))
            validator_.warning({file_, tree_[net].line},
                               concat("cannot tell whether ", quote(tree_.text(net)),
                                      " is in force, because the group ", quote(group_),
                                      " sets it under a pattern; it was ",
                                      is_used ? "used" : "skipped",
                                      ", so save the configuration with '| display inheritance'"));
    }

    DocumentTree& tree_;
    std::string_view file_;
    HostValidator& validator_;
    std::map<std::pair<size_t, std::string_view>, bool> is_applied_; // by place and group
    std::set<std::string_view> applied_somewhere_;
    std::string_view group_;
};

void find_config_groups(DocumentTree& tree, NodeId node, std::string_view file,
                        HostValidator& validator) {
    for (const NodeId child : tree.children(node)) {
        if (tree[child].role == NodeRole::config_groups) {
            GroupApplier(tree, file, validator).apply(node, child);
            return;
        }
    }
    for (const NodeId child : tree.children(node))
        if (!tree[child].is_scalar())
            find_config_groups(tree, child, file, validator);
}

} // namespace

void apply_config_groups(DocumentTree& tree, std::string_view file, HostValidator& validator) {
    if (tree.contains(DocumentTree::root,
                      [](NodeRole role) { return role == NodeRole::config_groups; }))
        find_config_groups(tree, DocumentTree::root, file, validator);
}

} // namespace nsap::document
