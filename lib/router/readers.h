// What routers hold and print, as sources of hosts.
#pragma once

#include "hosts/host.h"
#include "io/line_reader.h"
#include "io/pasted.h"

namespace nsap {

/// Router configurations; several may follow one another.
void read_config(LineReader& lines, const HostOptions& options, HostSink& sink);
/// The output of "show isis hostname".
void read_isis_hostnames(LineReader& lines, const HostOptions& options, HostSink& sink);

/// Whether the line is enough to tell that its file is for read_config().
bool is_config_line(std::string_view line);
/// Likewise for read_isis_hostnames().
bool is_isis_hostname_line(std::string_view line);

} // namespace nsap
