// Gives each host its addresses, pairs areas with system IDs, and passes the hosts on.
#pragma once

#include "address/spelling.h"
#include "formats/structured/host_path.h"
#include "formats/structured/layout.h"
#include "formats/structured/tree.h"
#include "hosts/claims.h"
#include "hosts/validator.h"

#include <deque>
#include <span>

namespace nsap::document {

// An address of a host, as the nodes that it is made of.

enum class NameSource : uint8_t {
    none,  // the address belongs to no host
    value, // of the scalar `node`
    key,   // of `node`
    range, // the one at `node` in a list of names that the document gives only by a pattern
    file,
};

struct HostName {
    NameSource source = NameSource::none;
    NodeId node = no_node;
};

struct HostAddress {
    NodeId value;          // a NET, a system ID or something that stands in for one
    NodeId area = no_node; // without one, an ID goes with --area
    HostName name{};
};

/// A system ID that has no area gives an address of six octets.
Result<ParsedAddress> parse_host_address(const DocumentTree& tree, const HostAddress& address,
                                         const AddressSyntax& syntax);

/// Tells the audit which of a document's NETs are accounted for.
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

struct UnpairedArea {
    NodeId area;
    bool is_of_host; // and not of a group
};

/// All that a document says about addresses.
struct CollectedAddresses {
    std::deque<HostAddress> addresses;
    std::vector<UnpairedArea> unpaired_areas;
    std::deque<NodeId> unknown_nets;  // under keys that we do not know
    std::deque<NodeId> non_addresses; // under keys that promise an address
    std::vector<std::string> range_names;
    bool is_path_given = false;
};

class AddressCollector {
public:
    AddressCollector(const DocumentTree& tree, const DocumentFile& file, bool is_path_given,
                     NetClaims& claims, HostValidator& validator);

    void read_document(const HostNodes& hosts);
    /// For an inventory, where a host's variables stand in several places. An area among `own`
    /// hides those among `inherited`.
    void read_host(HostName name, std::span<const NodeId> own, std::span<const NodeId> inherited);
    /// For variables that no host gets.
    void read_unowned(NodeId variable);
    /// Claims all the NETs in the node, which are known not to be a host's own.
    void dismiss(NodeId node) { claims_.claim(node); }
    /// Keeps a name that is neither a key nor a value of the document.
    HostName add_range_name(std::string_view name);
    CollectedAddresses finish();

private:
    struct Candidate;
    struct OpenHost;
    struct Section;

    HostName name_of_host(NodeId node, NodeId parent) const;
    bool is_host(NodeId node) const { return hosts_ != nullptr && (*hosts_)[node]; }
    bool begins_section(NodeId id) const;
    void read_section(NodeId id, NodeId parent, Section& outer);
    void read_contents(NodeId node, Section& section);
    void gather(NodeId id, NodeId parent, bool is_in_part, Section& section);
    void gather_scalar(NodeId id, NodeId parent, bool is_in_part, Section& section);
    void read_subsections(NodeId id, NodeId parent, bool is_in_part, Section& section);
    void pair_areas(Section& section);
    void pair_remaining_ids(Section& section);
    void close_host(OpenHost& host);
    void remove_repeats(OpenHost& host);
    void warn_of_dismissed_hosts(NodeId mapping);

    const DocumentTree& tree_;
    const DocumentFile& file_;
    NetClaims& claims_;
    HostValidator& validator_;
    const AddressSyntax& syntax_;
    const HostNodes* hosts_ = nullptr;
    bool has_better_than_ip_;
    bool has_dismissed_nodes_;
    std::vector<bool> is_paired_; // for each area and system ID
    CollectedAddresses collected_;
};

/// Passes the hosts to the validator in the order of the file, and reports what makes no host.
void add_hosts(const DocumentTree& tree, const DocumentFile& file, CollectedAddresses collected,
               NetClaims& claims, HostValidator& validator);

} // namespace nsap::document
