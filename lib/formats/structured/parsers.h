// Each parser passes a whole text to the builder, and throws a DocumentSyntaxError at a fault.
#pragma once

#include "formats/structured/tree_builder.h"
#include "io/line_ends.h"

namespace nsap::document {

/// Takes several values in a row, as in JSON Lines, and comments.
void parse_json(std::string_view text, uint32_t first_line, TreeBuilder& builder);
void parse_yaml(std::string_view text, uint32_t first_line, TreeBuilder& builder);
/// Builds the tree of the YAML inventory that says the same.
void parse_ini(std::string_view text, uint32_t first_line, TreeBuilder& builder);

/// If the text is only the start of a file, a fault at its very end does not count.
bool is_valid_yaml(std::string_view text, bool is_whole);
bool is_ini_inventory(const Sample& sample);

} // namespace nsap::document
