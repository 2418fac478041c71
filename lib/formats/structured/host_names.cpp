#include "formats/structured/host_names.h"

#include "dns/host_name.h"

namespace nsap::document {
namespace {

NamePriority priority_in_parent(NodeRole role, NamePriority priority) {
    using enum NamePriority;
    if (priority == chosen && role != NodeRole::part && role != NodeRole::device)
        return priority;
    if (role == NodeRole::variables)
        return none;
    // These say whose name they are, however deep they stand.
    if (priority == isis || (priority == schema && role != NodeRole::part))
        return priority;
    switch (role) {
    case NodeRole::device: return owner;
    case NodeRole::system: return nested;
    case NodeRole::applied_group:
    case NodeRole::config_groups: return priority == plain ? none : inherited;
    case NodeRole::wrapper:
        if (priority == host || priority == vague)
            return vague;
        if (priority == inherited)
            return inherited;
        return is_surely_host_name(priority) ? nested : none;
    default: return none;
    }
}

} // namespace

ObjectName name_for_parent(const DocumentTree& tree, NodeId parent, NodeId child, ObjectName name) {
    const DocumentNode& node = tree[child];
    if (node.is_scalar())
        return node.role == NodeRole::name ? ObjectName{child, node.priority} : ObjectName{};
    if (!name.exists() || !passes_names_up(node.role) || holds_hosts(tree[parent].role))
        return {};
    return {name.scalar, priority_in_parent(node.role, name.priority)};
}

ObjectName name_of_object(const DocumentTree& tree, NodeId node) {
    ObjectName best;
    for (const NodeId child : tree.children(node)) {
        const bool is_searched = passes_names_up(tree[child].role);
        const ObjectName own = is_searched ? name_of_object(tree, child) : ObjectName{};
        best.take_if_better(name_for_parent(tree, node, child, own));
    }
    return best;
}

bool prefers_own_name(const DocumentTree& tree, std::string_view key, ObjectName own,
                      bool is_in_inventory) {
    if (!own.exists())
        return false;
    if (is_surely_host_name(own.priority) || !is_host_name(key))
        return true;
    const bool is_other_hosts = own.priority == NamePriority::vague;
    return !is_in_inventory && !is_other_hosts && is_host_name(tree.text(own.scalar));
}

} // namespace nsap::document
