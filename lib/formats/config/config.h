// Router configurations as a source of hosts.
#pragma once

#include "hosts/validator.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap {

/// The number of the sample's lines if they are a configuration, and otherwise 0.
size_t config_detection_score(const Sample& sample);
/// Whether the text has a statement that names a router.
bool gives_host_name(std::string_view text);
/// Reads a file, or some of its parts as if they followed one another. They may hold several
/// routers.
void read_config(std::span<LineReader> parts, HostValidator& validator);

} // namespace nsap
