// A TablePlan's columns as the options that would choose them, for -v and for the ambiguity
// warning.
#pragma once

#include "formats/table/plan.h"
#include "hosts/choice.h"

namespace nsap {

/// The column's number, with its heading or else its first value.
Candidate column_candidate(const TablePlan& plan, size_t column);

/// The column that `used` reads names from, if any. `sampled` is the plan of the whole sample,
/// which gives the other candidates. The two differ only if a pipe was answered before that was
/// known.
std::optional<Choice> name_column_choice(const TablePlan& used, const TablePlan& sampled);
/// Likewise for the key.
Choice key_column_choice(const TablePlan& used, const TablePlan& sampled);

} // namespace nsap
