// Known schemas, as rules that correct the roles which the keys alone would give.
#pragma once

#include "formats/structured/tree.h"

namespace nsap::document {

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
