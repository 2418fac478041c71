// What a key says of the value under it, in any document. Single schemas are in schemas.cpp.
#pragma once

#include "formats/structured/document.h"
#include "formats/structured/tree.h"

namespace nsap::document {

/// How far a key that may stand over a NET can be trusted.
enum class NetEvidence : uint8_t {
    certain,     // net, nsap
    any_address, // "address", which may be of any family
    hint,        // it only mentions IS-IS or an NSAP
};

struct KeyMeaning {
    NodeRole container = NodeRole::none; // if the value is a mapping or a list
    NodeRole scalar = NodeRole::none;    // if it is a scalar, and for the scalars of a list
    NetEvidence evidence = NetEvidence::certain;
    NamePriority priority = NamePriority::none;
    bool is_isis = false;
    bool is_phrase = false;
};

KeyMeaning meaning_of_key(std::string_view key, const DocumentOptions& options);

// Known schemas, as rules that correct the roles which the keys alone would give.

/// A set of rules, with one bit for each.
using SchemaRules = uint64_t;

/// The path is written as in a rule.
bool has_path(const DocumentTree& tree, NodeId node, std::string_view path);
/// The rules that may apply to a mapping that has this key.
SchemaRules rules_for_key(std::string_view key);
/// Whether any rule mentions the key, so that its value must be kept.
bool is_schema_key(std::string_view key);
/// Applies those of the rules whose conditions the mapping meets. The mapping must be complete.
void apply_rules(SchemaRules rules, NodeId mapping, DocumentTree& tree);

} // namespace nsap::document
