// Telling what a file is from its start.
#pragma once

#include "import/kinds.h"

namespace nsap {

/// Null for a file of no known kind.
const FileKind* detect_kind(std::string_view start, const SourceOptions& options = {});
/// Null unless `name` is a value of --input.
const FileKind* find_kind(std::string_view name);

} // namespace nsap
