#pragma once

#include "hosts/host.h"
#include "table/table.h"

namespace nsap {

void read_table(LineReader& lines, const HostOptions& options, const TableOptions& table_options,
                HostSink& sink);

} // namespace nsap
