// The name that a row of questions gives to its address, for --verify.
#pragma once

#include "formats/table/table.h"

namespace nsap {

/// For the table's last row, whose address is `key`. Empty if the row names no host.
std::string_view claimed_name(TableReader& table, const KeyType& key_type, std::string_view key);
/// For a row that claims none: what stands alone beside the address, if it may be meant as a name.
std::string_view unfit_name(const Cells& cells, std::string_view key);

} // namespace nsap
