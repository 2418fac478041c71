// Choosing a table's columns by their headings and by what they hold.
#pragma once

#include "formats/table/plan.h"

namespace nsap {

/// The position of the heading that the user named, or npos.
size_t find_heading(const std::vector<std::string>& headings, std::string_view wanted);

/// Completes a plan that has its headings and width. `rows` hold values.
void choose_columns(Plan& plan, const std::vector<Cells>& rows, const KeyType& key_type,
                    const Columns& chosen, Use use);

} // namespace nsap
