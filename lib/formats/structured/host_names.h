// The name that an object gives itself.
#pragma once

#include "formats/structured/tree.h"

namespace nsap::document {

struct ObjectName {
    NodeId scalar = no_node;
    NamePriority priority = NamePriority::none;

    bool exists() const { return scalar != no_node; }
    void take_if_better(ObjectName other) {
        if (other.priority < priority)
            *this = other;
    }
};

/// Whether a name in such a mapping may be the name of the object around it.
constexpr bool passes_names_up(NodeRole role) {
    return role == NodeRole::device || holds_settings(role);
}

/// What `child`, whose own name is `name`, offers as the name of its parent.
ObjectName name_for_parent(const DocumentTree& tree, NodeId parent, NodeId child, ObjectName name);
ObjectName name_of_object(const DocumentTree& tree, NodeId node);
/// Whether a host that stands under `key` is called by its own name instead. In an inventory the
/// key is meant as the name, and gives way to less.
bool prefers_own_name(const DocumentTree& tree, std::string_view key, ObjectName own,
                      bool is_in_inventory);

} // namespace nsap::document
