// Router configurations as a source of hosts.
#pragma once

#include "hosts/validator.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap {

/// The number of the sample's lines if they are a configuration, and otherwise 0.
size_t config_detection_score(const Sample& sample);
/// Whether the text has a statement that names a router.
bool gives_host_name(PaddedText text);
/// Several configurations may follow one another.
void read_config(LineReader& lines, HostValidator& validator);
/// Reads the parts of a file, such as a saved session, as if they followed one another.
void read_config(std::span<LineReader> parts, HostValidator& validator);

} // namespace nsap
