// Lines of router configuration that a table of hosts may hold in place of cells.
#pragma once

#include "base/text.h"
#include "hosts/validator.h"

namespace nsap {

/// For a line that is_name_map() accepts. A negated one is skipped.
Result<void> add_name_map_row(std::string_view line, Place place, HostValidator& validator);
/// For a line from "grep -H", whose host is named after the file. Comments and negated statements
/// are skipped.
Result<void> add_grep_row(std::string_view line, Place place, HostValidator& validator);

} // namespace nsap
