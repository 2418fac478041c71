// Saved output of "show isis hostname" and "show isis database detail", with whatever else the
// terminal showed.
#pragma once

#include "formats/show/running_network.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap::session {

size_t fit(const Sample& sample);
/// A configuration in the session is read at once; the rest goes to `network`. Returns what -v
/// says.
std::string read(LineReader& lines, RunningNetwork& network, HostValidator& validator);

} // namespace nsap::session
