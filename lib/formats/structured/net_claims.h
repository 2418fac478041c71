// Tells the audit which of a document's NETs are accounted for.
#pragma once

#include "formats/structured/tree.h"
#include "hosts/claims.h"

namespace nsap::document {

class NetClaims {
public:
    explicit NetClaims(const DocumentTree& tree) : tree_(tree), is_claimed_(tree.size()) {}

    /// The node and its descendants made a host, or are known not to be a host's own.
    void claim(NodeId node);
    /// Whether every NET in the tree is claimed. The audit then need not search for them again.
    bool is_complete() const;
    void pass_to(Claims& claims) const;

private:
    const DocumentTree& tree_;
    std::vector<bool> is_claimed_;
};

} // namespace nsap::document
