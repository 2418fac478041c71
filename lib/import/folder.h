#pragma once

#include "io/reporter.h"

#include <vector>

namespace nsap {

bool is_folder(const std::string& path);
/// Every file below the folder, in order of path. Hidden entries, links to folders and special
/// files are passed over; a folder that cannot be listed is reported.
std::vector<std::string> files_below(const std::string& folder, Reporter& reporter);

} // namespace nsap
