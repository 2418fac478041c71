// A host path says where a document's hosts are. It is keys joined by dots, in which '*' stands for
// any key or list item. "." is the whole document, and commas join several paths.
#pragma once

#include "formats/structured/tree.h"

#include <vector>

namespace nsap::document {

/// Says for each node of a tree whether it is a host.
using HostNodes = std::vector<bool>;

/// A last '*' does not select settings that stand beside the hosts, such as "defaults". If the user
/// gave the path, it does select a key that only ends in such a word.
HostNodes select_hosts(const DocumentTree& tree, std::string_view paths, bool is_given);

/// The step that selects this key, which is '*' if a path cannot spell it.
std::string_view path_step(std::string_view key);

} // namespace nsap::document
