#include "formats/structured/net_claims.h"

#include "formats/structured/values.h"

namespace nsap::document {

void NetClaims::claim(NodeId node) {
    const NodeId end = tree_.end_of(node);
    for (; node < end; ++node)
        is_claimed_[node] = true;
}

bool NetClaims::is_complete() const {
    for (NodeId node = 0; node < tree_.size(); ++node)
        if (tree_[node].is_scalar() && !is_claimed_[node] && has_net_in(tree_.text(node)))
            return false;
    return true;
}

void NetClaims::pass_to(Claims& claims) const {
    for (NodeId node = 0; node < tree_.size(); ++node)
        if (tree_[node].is_scalar() && is_claimed_[node])
            claims.claim_nets_in(tree_.text(node), {tree_[node].line, tree_[node].line});
}

} // namespace nsap::document
