// The sources of hosts other than master files.
#pragma once

#include "inventory/host.h"
#include "inventory/table.h"

namespace nsap {

void read_table(LineReader& lines, const HostOptions& options, const TableOptions& table_options,
                HostSink& sink);
/// Router configurations; several may follow one another.
void read_config(LineReader& lines, const HostOptions& options, HostSink& sink);
/// The output of "show isis hostname".
void read_isis_hostnames(LineReader& lines, const HostOptions& options, HostSink& sink);

/// Whether the line is enough to tell that its file is for read_config().
bool is_config_line(std::string_view line);
/// Likewise for read_isis_hostnames().
bool is_isis_hostname_line(std::string_view line);

} // namespace nsap
