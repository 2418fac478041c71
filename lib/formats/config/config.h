// Router configurations as a source of hosts.
#pragma once

#include "hosts/gate.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap {

/// How many of the sample's lines a configuration accounts for.
size_t config_fit(const Sample& sample);
/// Several configurations may follow one another.
void read_config(LineReader& lines, Gate& gate);

} // namespace nsap
