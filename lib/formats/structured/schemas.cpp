#include "formats/structured/keys.h"

#include "formats/structured/values.h"

#include <set>

namespace nsap::document {
namespace {

/// In any mapping where all the paths in `when` exist, the nodes at `path` get the role.
///
/// A path is keys with '/' between them, and begins at that mapping. '*' is any key or list item.
/// KEY=VALUE or KEY=* tests a scalar child without going into it. The first path in `when` must
/// begin with a key, because the rule is tried only where that key is found.
struct SchemaRule {
    std::string_view when;
    std::string_view path;
    NodeRole role;
    NamePriority priority = NamePriority::none;
};

constexpr auto schema_rules = std::to_array<SchemaRule>({
    // NetBox and Nautobot. A device is called by its own name, and an interface by its device's.
    {"custom_fields name", "custom_fields", NodeRole::variables},
    {"config_context name", "config_context", NodeRole::variables},
    {"local_context_data name", "local_context_data", NodeRole::variables},
    {"local_config_context_data name", "local_config_context_data", NodeRole::variables},
    {"device/name custom_fields", "name", NodeRole::none},
    // Their replies come in pages.
    {"results count next", "count", NodeRole::reply_count},
    {"results count next", "next", NodeRole::page_link},
    {"results count next", "previous", NodeRole::page_link},

    // GraphQL. See paged_replies.cpp for what an error means.
    {"errors/*/message", "errors", NodeRole::dismissed},

    // Ansible. The variables of a play are for all its hosts. See ansible.cpp for inventories.
    {"hosts=*", "", NodeRole::shared},
    {"vars/ansible_group_priority", "vars/ansible_group_priority", NodeRole::group_priority},

    // Nornir's hostname says how to connect, and its data is free for the user's variables.
    {"hostname=localhost", "hostname", NodeRole::none},
    {"hostname data", "data", NodeRole::variables},

    // Arista AVD.
    {"is_hostname", "is_hostname", NodeRole::name, NamePriority::isis},

    // OpenConfig.
    {"system/config/hostname", "system/config/hostname", NodeRole::name, NamePriority::schema},

    // IETF. These are what the router has learned from others.
    {"isis/database", "isis/database", NodeRole::dismissed},
    {"isis/hostnames", "isis/hostnames", NodeRole::dismissed},

    // FRR keeps the whole NET under this key.
    {"area-tag", "area-address/*", NodeRole::net},

    // Nokia SR Linux.
    {"system/name/host-name", "system/name/host-name", NodeRole::name, NamePriority::schema},

    // Nokia SR OS. See configurations.cpp for the system ID that it makes.
    {"isis-instance=*", "isis-instance", NodeRole::isis_instance},
    {"interface-name=system", "ipv4/primary/address", NodeRole::system_interface},
    {"router-name=Base", "router-name", NodeRole::none},
    {"router-name=management", "router-name", NodeRole::none},
    {"router-name=vpls-management", "router-name", NodeRole::none},

    // Junos. See configurations.cpp for where a group counts.
    {"@/inactive=true", "", NodeRole::dismissed},
    {"configuration/groups", "configuration/groups", NodeRole::config_groups},
    {"apply-groups", "groups", NodeRole::config_groups},
    {"apply-groups", "apply-groups/*", NodeRole::apply_group},
    {"apply-groups=*", "apply-groups", NodeRole::apply_group},
    {"apply-groups-except", "apply-groups-except/*", NodeRole::except_group},
    {"apply-groups-except=*", "apply-groups-except", NodeRole::except_group},
});
static_assert(schema_rules.size() <= 8 * sizeof(SchemaRules));

bool has_value(const DocumentTree& tree, NodeId node, std::string_view key,
               std::string_view value) {
    const NodeId child = tree.find(node, key);
    const auto text = child == no_node ? "" : tree.text(child);
    return value == "*" ? !text.empty() : equal_fold(text, value);
}

/// Calls `visit` for each node at the path.
template <class Visit>
void visit_path(const DocumentTree& tree, NodeId node, std::string_view path, const Visit& visit) {
    if (path.empty()) {
        visit(node);
        return;
    }
    auto step = take_until(path, '/');
    if (contains(step, '=')) {
        const auto key = take_until(step, '=');
        if (has_value(tree, node, key, step))
            visit_path(tree, node, path, visit);
        return;
    }
    for (const NodeId child : tree.children(node))
        if (step == "*" || is_same_key(tree.key(child), step))
            visit_path(tree, child, path, visit);
}

bool meets_conditions(const DocumentTree& tree, NodeId mapping, std::string_view paths) {
    while (!paths.empty())
        if (!has_path(tree, mapping, take_until(paths, ' ')))
            return false;
    return true;
}

/// A rule gives a scalar no role that is meant for a mapping. Nor does it make a name of a
/// value that was found to be none, such as a template, or hide a NET that stands in a name's
/// place.
bool can_take_role(const DocumentNode& node, std::string_view text, NodeRole role) {
    switch (role) {
    case NodeRole::none: return !identifies_host(node.role);
    case NodeRole::name: return node.is_scalar() && !is_unset(text) && is_name_value(text);
    case NodeRole::dismissed: return true;
    default: break;
    }
    if (node.is_scalar())
        return role > NodeRole::dismissed && !identifies_host(node.role);
    return role < NodeRole::dismissed && node.role != NodeRole::dismissed;
}

std::set<std::string_view> keys_of_all_rules() {
    std::set<std::string_view> keys;
    for (const SchemaRule& rule : schema_rules) {
        for (auto paths : {rule.when, rule.path}) {
            while (!paths.empty()) {
                for (auto path = take_word(paths); !path.empty();) {
                    auto step = take_until(path, '/');
                    keys.insert(take_until(step, '='));
                }
            }
        }
    }
    return keys;
}

} // namespace

bool has_path(const DocumentTree& tree, NodeId node, std::string_view path) {
    bool exists = false;
    visit_path(tree, node, path, [&exists](NodeId /*node*/) { exists = true; });
    return exists;
}

SchemaRules rules_for_key(std::string_view key) {
    SchemaRules rules = 0;
    for (size_t at = 0; at < schema_rules.size(); ++at) {
        const auto when = schema_rules[at].when;
        if (when.substr(0, when.find_first_of(" /=")) == without_module(key))
            rules |= SchemaRules{1} << at;
    }
    return rules;
}

bool is_schema_key(std::string_view key) {
    static const auto keys = keys_of_all_rules();
    return keys.contains(without_module(key));
}

void apply_rules(SchemaRules rules, NodeId mapping, DocumentTree& tree) {
    for (size_t at = 0; rules != 0; ++at, rules >>= 1) {
        const SchemaRule& rule = schema_rules[at];
        if ((rules & 1) == 0 || !meets_conditions(tree, mapping, rule.when))
            continue;
        visit_path(tree, mapping, rule.path, [&](NodeId found) {
            DocumentNode& node = tree[found];
            if (!can_take_role(node, tree.text(found), rule.role))
                return;
            node.role = rule.role;
            if (node.priority != NamePriority::chosen)
                node.priority = rule.priority;
        });
    }
}

} // namespace nsap::document
