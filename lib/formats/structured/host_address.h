// An address of a host, as the nodes that it is made of.
#pragma once

#include "address/spelling.h"
#include "formats/structured/tree.h"

namespace nsap::document {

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

} // namespace nsap::document
