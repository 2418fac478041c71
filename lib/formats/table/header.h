// Telling a header from a title and from a row.
#pragma once

#include "formats/table/plan.h"

namespace nsap {

/// `width` is that of the rows, to which words between blanks are joined up where they can be.
std::vector<std::string> headings_of(std::string_view line, TableDialect dialect, size_t width,
                                     const KeyType& key_type);

/// How good a header the plan's headings make for the rows; zero if they make none.
int header_merit(const Plan& plan, const std::vector<Cells>& rows, const KeyType& key_type,
                 const Columns& chosen, Use use);

} // namespace nsap
