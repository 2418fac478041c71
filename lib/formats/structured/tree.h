// What is kept of a document: the values that may give an address or a name, and the mappings and
// lists around them. Each node has a role, which says what it means for the hosts.
#pragma once

#include "base/text.h"
#include "formats/table/heading.h"

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace nsap::document {

enum class NodeRole : uint8_t {
    none, // the key is not a known one, so it may be a host's name

    // Mappings and lists that hold more settings of the object around them.
    wrapper,       // vars, config
    variables,     // likewise, but no name in them is a host's
    system,        // the system settings, whose plain "name" is the host's
    part,          // something smaller than a host: interfaces, processes
    areas,         // a list of the areas of one process
    config_groups, // settings that count only where they are applied
    applied_group, // one of those

    // Mappings and lists that hold other objects.
    device,    // one host, which may be the one that the object around it belongs to
    devices,   // hosts
    results,   // the hosts on one page of an API reply
    inventory, // hosts, whose keys are their names whatever they say
    group,     // something larger than a host, such as a site
    shared,    // settings for many hosts, which are listed elsewhere
    dismissed, // neighbours, routes, descriptions, inactive settings; this may be a scalar too

    // Scalars.
    net,      // under a key that says so, even if it is damaged
    bare_net, // under an unknown key, which may be its host's name
    area,
    system_id,
    // A system ID can be made of each of the next three, and the first is preferred.
    loopback,
    router_id,
    ip,               // any other IP or MAC address
    system_interface, // the address that SR OS uses if it has no router ID
    isis_instance,    // the number of an instance of SR OS
    name,
    member,         // the name of a host or a group, in a list
    not_an_address, // its key promises a NET or a system ID
    odd_value,      // no address, although a value beside it is a bare NET
    group_priority,
    apply_group,
    except_group,
    reply_count, // how many results all the pages of a reply hold
    page_link,
    result_id,   // added to a list of results, for each one that has an ID
    list_length, // added last to that list, whose items may not all be kept
};

constexpr bool holds_settings(NodeRole role) {
    return role >= NodeRole::wrapper && role <= NodeRole::applied_group;
}
constexpr bool holds_hosts(NodeRole role) {
    return role >= NodeRole::devices && role <= NodeRole::inventory;
}
constexpr bool stands_in_for_system_id(NodeRole role) {
    return role >= NodeRole::loopback && role <= NodeRole::ip;
}
constexpr bool is_dismissed(NodeRole role) { return role == NodeRole::dismissed; }
constexpr bool is_part(NodeRole role) {
    return role == NodeRole::part || role == NodeRole::areas || role == NodeRole::config_groups;
}
constexpr bool is_whole_net(NodeRole role) {
    return role == NodeRole::net || role == NodeRole::bare_net;
}
/// Whether a scalar with this role is one host's address, or the half that tells hosts apart.
constexpr bool identifies_host(NodeRole role) {
    return is_whole_net(role) || role == NodeRole::system_id;
}
constexpr bool is_address_setting(NodeRole role) {
    return identifies_host(role) || role == NodeRole::area;
}
/// As in a table, an IP address stands in for a system ID only if no such value is there.
constexpr bool is_better_than_ip(NodeRole role) {
    return identifies_host(role) || role == NodeRole::loopback;
}

constexpr bool is_surely_host_name(NamePriority priority) { return priority < NamePriority::plain; }

using NodeId = uint32_t;
constexpr NodeId no_node = UINT32_MAX;

enum class NodeKind : uint8_t { scalar, list, mapping };

/// A large document has millions of these, so each takes only 16 bytes.
struct DocumentNode {
    uint32_t key = 0;     // where its text is stored; the items of a list have an empty one
    uint32_t line = 0;    // of a scalar's value, or of any other node's key
    uint32_t content = 0; // where a scalar's text is stored, or the node after the last descendant
    NodeKind kind = NodeKind::scalar;
    NodeRole role = NodeRole::none;
    NamePriority priority = NamePriority::none;
    bool is_isis : 1 = false;          // its key, or one around it, mentions IS-IS
    bool is_number : 1 = false;        // in JSON
    bool key_is_phrase : 1 = false;    // it has several words, as a host name such as lon-pod may
    bool has_other_values : 1 = false; // a mapping with scalars that are no addresses
    bool is_item() const { return key == 0; }
    bool is_scalar() const { return kind == NodeKind::scalar; }
};

/// The nodes are in the order of the file, each before its descendants. The root is a list of the
/// file's documents, of which JSON Lines and YAML may have several.
class DocumentTree {
public:
    static constexpr NodeId root = 0;
    /// A longer text is cut short. No host name or address is that long.
    static constexpr size_t longest_text = 255;

    class Children {
    public:
        struct Iterator {
            const DocumentTree* tree;
            NodeId node;

            NodeId operator*() const { return node; }
            void operator++() { node = tree->end_of(node); }
            bool operator!=(const Iterator& other) const { return node != other.node; }
        };

        Children(const DocumentTree& tree, NodeId parent) : tree_(tree), parent_(parent) {}
        Iterator begin() const { return {&tree_, parent_ + 1}; }
        Iterator end() const { return {&tree_, tree_.end_of(parent_)}; }

    private:
        const DocumentTree& tree_;
        NodeId parent_;
    };

    const DocumentNode& operator[](NodeId node) const { return at(node); }
    DocumentNode& operator[](NodeId node) { return at(node); }
    NodeId size() const { return size_; }
    /// The node after the last descendant.
    NodeId end_of(NodeId node) const {
        const DocumentNode& found = at(node);
        return found.is_scalar() ? node + 1 : found.content;
    }
    Children children(NodeId node) const { return {*this, node}; }
    std::string_view key(NodeId node) const { return stored(at(node).key); }
    /// Empty for a mapping or a list.
    std::string_view text(NodeId node) const {
        return at(node).is_scalar() ? stored(at(node).content) : "";
    }
    /// The first child with this key, or no_node.
    NodeId find(NodeId parent, std::string_view wanted) const;
    /// Whether the node or a descendant that is not dismissed has a role that passes the test.
    bool contains(NodeId node, bool (*test)(NodeRole)) const;

    NodeId add(const DocumentNode& node);
    /// Removes this node and all later ones.
    void remove_from(NodeId node) { size_ = node; }
    /// Returns the value for a node's `key` or `content`, which is 0 for an empty text.
    uint32_t store(std::string_view text);
    void reserve_text(size_t bytes) { texts_.reserve(bytes); }
    /// For a scalar. It ends the life of all views of texts.
    void replace_text(NodeId node, std::string_view text) { at(node).content = store(text); }
    /// After the last node has been added.
    void finish() { at(root).content = size_; }

private:
    // A vector would need twice the memory while it grew, and a deque is slow to index.
    static constexpr NodeId chunk_size = 1024;
    using NodeChunk = std::array<DocumentNode, chunk_size>;

    [[gnu::always_inline]] DocumentNode& at(NodeId node) const {
        return (*chunks_[node / chunk_size])[node % chunk_size];
    }
    std::string_view stored(uint32_t offset) const {
        return {&texts_[offset] + 1, static_cast<unsigned char>(texts_[offset])};
    }

    std::vector<std::unique_ptr<NodeChunk>> chunks_;
    NodeId size_ = 0;

    std::string texts_ = std::string(1, '\0'); // each after a byte that gives its length
};

/// A key without the YANG module that may stand before it, as in "ietf-isis:isis".
inline std::string_view without_module(std::string_view key) {
    return key.substr(key.rfind(':') + 1);
}

inline bool is_same_key(std::string_view key, std::string_view plain_key) {
    return key.ends_with(plain_key) &&
           (key.size() == plain_key.size() || key[key.size() - plain_key.size() - 1] == ':');
}

} // namespace nsap::document
