#include "formats/structured/levels.h"

#include "base/text.h"

namespace nsap::document {
namespace {

/// A hash of the system ID in a NET or of a system ID alone, or else of all the digits.
size_t router_digest(std::string_view text, NodeRole role) {
    std::array<char, DocumentTree::longest_text> digits{};
    size_t count = 0;
    for (const char c : text)
        if (is_hex(c))
            digits[count++] = to_lower(c);
    const bool ends_with_group_of_four = text.size() > 4 && text[text.size() - 5] == '.';
    if (is_whole_net(role) && count > 12 && (!ends_with_group_of_four || text.ends_with("00")))
        count -= 2; // the selector
    const std::string_view all(digits.data(), count);
    return std::hash<std::string_view>()(all.substr(count - std::min<size_t>(count, 12)));
}

class LevelFinder {
public:
    LevelFinder(const DocumentTree& tree, bool has_area_option)
        : tree_(tree), has_area_option_(has_area_option),
          has_host_addresses_(tree.contains(DocumentTree::root, identifies_host)),
          counts_ips_(has_area_option && !tree.contains(DocumentTree::root, is_better_than_ip)) {}

    std::vector<DocumentLevel> find() {
        for (const NodeId document : tree_.children(DocumentTree::root)) {
            Visit visit{document};
            visit.level = 0;
            survey(visit);
        }
        return std::move(levels_);
    }

private:
    static constexpr uint32_t no_level = UINT32_MAX;

    /// A node on the way down. Its level is made only when an address is found in it.
    struct Visit {
        NodeId node;
        Visit* parent = nullptr;
        uint32_t level = no_level;
        bool is_in_part = false;
        bool ignores_names = false;
        bool is_in_config_group = false; // its names are only offered to the configuration
    };

    /// What a node holds, at any depth.
    struct Contents {
        ObjectName name{};
        std::optional<size_t> router{};
        bool has_address = false;
        bool has_own_address = false;
        bool has_isis_address = false;
        bool has_mixed_routers = false;
        bool has_better_than_ip = false;
        bool has_items = false; // a list with mappings in it
        bool has_named_items = false;
    };

    uint32_t level_of(Visit& visit) {
        if (visit.level != no_level)
            return visit.level;
        const uint32_t parent = level_of(*visit.parent);
        const DocumentNode& node = tree_[visit.node];
        const bool is_unknown = node.role == NodeRole::none || node.role == NodeRole::bare_net;
        const auto step = is_unknown && !node.is_item() ? "*" : tree_.key(visit.node);
        const auto next = static_cast<uint32_t>(levels_.size());
        visit.level = levels_[parent].children.try_emplace(step, next).first->second;
        if (visit.level == next)
            levels_.push_back({.parent = parent, .is_in_part = visit.is_in_part});
        return visit.level;
    }

    bool is_address(const DocumentNode& scalar, const Visit& parent, bool is_beside_area) const {
        switch (scalar.role) {
        case NodeRole::net:
        case NodeRole::bare_net: return true;
        case NodeRole::system_id: return scalar.is_isis || !parent.is_in_part || is_beside_area;
        case NodeRole::loopback: return is_beside_area || (has_area_option_ && !parent.is_in_part);
        case NodeRole::router_id: return has_area_option_ && !parent.is_in_part;
        case NodeRole::ip: return counts_ips_ && !parent.is_in_part;
        default: return false;
        }
    }

    bool has_area(NodeId mapping) const {
        for (const NodeId child : tree_.children(mapping))
            if (tree_[child].role == NodeRole::area || tree_[child].role == NodeRole::areas)
                return true;
        return false;
    }

    Contents contents_of_address(NodeId scalar) const {
        const DocumentNode& node = tree_[scalar];
        Contents contents{.has_address = true,
                          .has_own_address = node.role != NodeRole::bare_net,
                          .has_isis_address = node.is_isis,
                          .has_better_than_ip = node.role != NodeRole::ip};
        // A loopback cannot be compared with the system ID in a NET.
        if (identifies_host(node.role) || !has_host_addresses_)
            contents.router = router_digest(tree_.text(scalar), node.role);
        return contents;
    }

    static void include(Contents& outer, const Contents& inner, bool is_own) {
        outer.has_address |= inner.has_address;
        outer.has_own_address |= inner.has_own_address && is_own;
        outer.has_isis_address |= inner.has_isis_address && is_own;
        outer.has_better_than_ip |= inner.has_better_than_ip;
        outer.has_mixed_routers |= inner.has_mixed_routers ||
                                   (outer.router && inner.router && outer.router != inner.router);
        if (!outer.router)
            outer.router = inner.router;
    }

    Visit visit_of(NodeId child, Visit& parent) const {
        const NodeRole role = tree_[child].role;
        return {.node = child,
                .parent = &parent,
                .is_in_part = !holds_hosts(role) && (parent.is_in_part || is_part(role)),
                .ignores_names =
                    !holds_hosts(role) && (parent.ignores_names || role == NodeRole::variables),
                .is_in_config_group = parent.is_in_config_group || role == NodeRole::config_groups};
    }

    Contents survey(Visit& visit) {
        Contents contents;
        const bool is_beside_area = has_area(visit.node);
        for (const NodeId child : tree_.children(visit.node)) {
            const DocumentNode& node = tree_[child];
            if (node.role == NodeRole::dismissed)
                continue;
            Visit inner = visit_of(child, visit);
            Contents found;
            if (!node.is_scalar()) {
                found = survey(inner);
                contents.has_items |= node.is_item();
                contents.has_named_items |= node.is_item() && found.name.exists();
            } else if (is_address(node, visit, is_beside_area)) {
                found = contents_of_address(child);
                note_address(inner, found);
            }
            const ObjectName name = name_for_parent(tree_, visit.node, child, found.name);
            if (!visit.ignores_names || name.priority == NamePriority::chosen)
                contents.name.take_if_better(name);
            include(contents, found,
                    node.is_scalar() || holds_settings(node.role) || inner.is_in_part);
        }
        if (contents.has_address)
            record(visit, contents);
        return contents;
    }

    void note_address(Visit& scalar, const Contents& contents) {
        const DocumentNode& node = tree_[scalar.node];
        const bool is_bare = node.role == NodeRole::bare_net;
        const bool is_own_level = is_bare && !node.is_item();
        if (is_own_level)
            record(scalar, contents);
        DocumentLevel& level = levels_[level_of(is_own_level ? scalar : *scalar.parent)];
        level.has_address_value = true;
        level.has_bare_net |= is_bare;
    }

    void record(Visit& visit, const Contents& contents) {
        DocumentLevel& level = levels_[level_of(visit)];
        const auto key = tree_.key(visit.node);
        if (level.nodes++ == 0)
            level.first = visit.node;
        level.has_one_key &= key == tree_.key(level.first);
        level.has_own_address |= contents.has_own_address;
        level.has_isis_address |= contents.has_isis_address;
        level.has_mixed_routers |= contents.has_mixed_routers;
        level.has_only_ip &= !contents.has_better_than_ip;

        const bool is_list_of_hosts =
            contents.has_named_items || (contents.has_items && contents.has_mixed_routers);
        const bool is_name_key = !key.empty() && !all_digits(key) && !is_list_of_hosts;
        level.has_name_key |= is_name_key;
        level.has_numbered_key |= is_name_key && std::ranges::any_of(key, is_digit);
        level.has_variable_key |=
            is_name_key && (contains(key, '_') || tree_[visit.parent->node].has_other_values);

        auto name = key;
        if (contents.name.exists() && !visit.is_in_config_group) {
            level.best_name = std::min(level.best_name, contents.name.priority);
            name = tree_.text(contents.name.scalar);
            level.has_key_as_name |= name == key;
        }
        if (!name.empty())
            level.name_hashes.push_back(std::hash<std::string_view>()(name));
    }

    const DocumentTree& tree_;
    bool has_area_option_;
    bool has_host_addresses_;
    bool counts_ips_; // as in a table, only where there is nothing better
    std::vector<DocumentLevel> levels_{1};
};

} // namespace

std::vector<DocumentLevel> find_levels(const DocumentTree& tree, bool has_area_option) {
    return LevelFinder(tree, has_area_option).find();
}

} // namespace nsap::document
