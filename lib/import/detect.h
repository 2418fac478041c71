// Telling what a file is from its start.
#pragma once

#include "import/formats.h"

namespace nsap {

/// Null for a file of no known kind.
const FileFormat* detect_format(std::string_view start, const SourceOptions& options = {},
                                std::string_view file_name = {});
/// Null unless `name` is a value of --input.
const FileFormat* find_format(std::string_view name);

} // namespace nsap
