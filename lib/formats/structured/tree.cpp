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
    while (node < end && !test(at(node).role))
        node = at(node).role == NodeRole::dismissed ? end_of(node) : node + 1;
    return node < end;
}

NodeId DocumentTree::add(const DocumentNode& node) {
    if (size_ == chunks_.size() * chunk_size)
        chunks_.push_back(std::make_unique<NodeChunk>());
    at(size_) = node;
    return size_++;
}

uint32_t DocumentTree::store(std::string_view text) {
    if (text.empty())
        return 0;
    text = text.substr(0, longest_text);
    const auto offset = static_cast<uint32_t>(texts_.size());
    texts_ += static_cast<char>(text.size());
    texts_ += text;
    return offset;
}

} // namespace nsap::document
