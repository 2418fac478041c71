// Choosing a table's columns by their headings and by what they hold.
#pragma once

#include "formats/table/plan.h"

namespace nsap {

/// The values of one row of the sample.
using RowValues = std::vector<std::string_view>;

/// The position of the heading that the user named, or npos.
size_t find_heading(const std::vector<std::string>& headings, std::string_view wanted);
/// Whether the heading of the plan's key column says that it holds keys.
bool heading_names_key(const TablePlan& plan, const KeyType& key_type);
/// One space after a name is how a hosts file lists aliases. Columns have more, or a tab.
/// The word must lie in a line of the sample, which ends in a NUL.
bool is_followed_by_one_space(std::string_view word);

/// Completes a plan that has its dialect, headings and width.
void choose_columns(TablePlan& plan, const std::vector<RowValues>& rows, const KeyType& key_type,
                    const Columns& chosen, TableUse use);

} // namespace nsap
