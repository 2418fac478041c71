// Reads hosts from files and folders of any format, and accounts for each file.
#pragma once

#include "import/detect.h"

namespace nsap {

struct Operand {
    std::string path;
    std::optional<Name> zone;
};

/// FILE or ZONE=FILE; a file that exists under the whole name wins.
Operand parse_operand(const std::string& text, const ReverseTree& tree);

/// A file that cannot be read is reported, and skipped.
void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener);
/// A run of one file that is open already.
void read_source(LineReader& lines, const std::optional<Name>& zone, const SourceOptions& options,
                 HostSink& sink, ZoneListener& listener);

} // namespace nsap
