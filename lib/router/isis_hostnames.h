// The output of "show isis hostname".
#pragma once

#include "hosts/gate.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap {

size_t isis_hostnames_fit(const Sample& sample);
void read_isis_hostnames(LineReader& lines, Gate& gate);

} // namespace nsap
