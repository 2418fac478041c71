// A level is all the nodes that one path selects, such as "sites.*.routers.*". This file gathers
// the facts about each level that holds addresses, and layout.cpp chooses among the levels.
#pragma once

#include "formats/structured/host_names.h"

#include <map>
#include <vector>

namespace nsap::document {

struct DocumentLevel {
    uint32_t parent = 0; // the documents themselves are level 0
    NodeId first = no_node;
    uint32_t nodes = 0;
    std::map<std::string_view, uint32_t> children{}; // by key; "*" for unknown keys, "" for items
    std::vector<size_t> name_hashes{};               // of each node's own name, or else its key

    NamePriority best_name = NamePriority::none;
    bool is_in_part = false;        // an interface, a process, or something in one
    bool has_one_key = true;        // all its nodes have the same
    bool has_name_key = false;      // a key that could be a host's name
    bool has_numbered_key = false;  // such as core1
    bool has_variable_key = false;  // one with an underscore, or with other settings beside it
    bool has_key_as_name = false;   // a node whose name repeats its key
    bool has_own_address = false;   // that no unknown key or list item separates from the node
    bool has_isis_address = false;  // whose own key had to say "isis"
    bool has_mixed_routers = false; // a node with more than one system ID in it
    bool has_address_value = false; // as a direct child, or as the node itself
    bool has_bare_net = false;      // a node that is nothing but a NET, or a list of them
    bool has_only_ip = true;        // no better address than an IP address stands in any node
};

/// Each level follows its parent. With `has_area_option`, loopbacks count as addresses.
std::vector<DocumentLevel> find_levels(const DocumentTree& tree, bool has_area_option);

} // namespace nsap::document
