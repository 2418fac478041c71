// The name that a row of questions gives to its address, for --verify.
#pragma once

#include "formats/table/table.h"

namespace nsap {

/// For the table's last row, whose address is `key`. Empty if the row names no host.
std::string_view expected_name(TableReader& table, const KeyType& key_type, std::string_view key);
/// For a row that names no host: the only other cell, if it seems meant as a name but is invalid.
std::string_view invalid_name(const Cells& cells, std::string_view key);

} // namespace nsap
