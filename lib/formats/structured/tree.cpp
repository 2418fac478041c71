#include "formats/structured/tree.h"

namespace nsap::document {

NodeId DocumentTree::find(NodeId parent, std::string_view wanted) const {
    for (const NodeId child : children(parent))
        if (key(child) == wanted)
            return child;
    return no_node;
}

bool DocumentTree::contains(NodeId node, bool (*test)(NodeRole)) const {
    const NodeId end = end_of(node);
    while (node < end && !test(nodes_[node].role))
        node = nodes_[node].role == NodeRole::dismissed ? end_of(node) : node + 1;
    return node < end;
}

uint32_t DocumentTree::store(std::string_view text) {
    if (text.empty())
        return 0;
    text = text.substr(0, longest_text);
    const auto at = static_cast<uint32_t>(texts_.size());
    texts_ += static_cast<char>(text.size());
    texts_ += text;
    return at;
}

} // namespace nsap::document
