#pragma once

#include "hosts/gate.h"
#include "io/sample.h"
#include "table/table.h"

namespace nsap {

size_t table_fit(const Sample& sample);
void read_table(LineReader& lines, const TableOptions& options, Gate& gate);

} // namespace nsap
