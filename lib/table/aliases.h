// Lines laid out as in a hosts file (RFC 1574 section 4): an address, a name, further names.
#pragma once

#include "table/cells.h"

namespace nsap {

/// The words that follow `name`, one of `cells`, with only blanks between them.
std::string_view words_after(const Cell& name, const std::vector<Cell>& cells, bool separated);
/// Where a tab follows the address, the names share a cell. Empty unless all its words are names.
std::string_view names_after_tab(const std::vector<Cell>& cells);
/// The words that are meant as names, be they valid or not. Numbers and other addresses are not.
std::vector<std::string_view> aliases_in(std::string_view words, const Subject& subject);

} // namespace nsap
