// Reads hosts from files of any kind.
#pragma once

#include "master/zone_hosts.h"
#include "source/detect.h"
#include "table/table.h"

namespace nsap {

struct SourceOptions {
    HostOptions hosts;
    TableOptions table;
    ReverseTree tree{rfc1706}; // with no origin
    std::optional<InputKind> kind;
    Includes includes = Includes::follow;
};

struct Operand {
    std::string path;
    std::optional<Name> zone;
};

/// FILE or ZONE=FILE; a file that exists under the whole name wins.
Operand parse_operand(const std::string& text, const ReverseTree& tree);

/// A file that cannot be read is reported, and passed over.
void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener);
void read_source(LineReader& lines, const std::optional<Name>& zone, const SourceOptions& options,
                 MasterFileReader& master_files, HostSink& sink, ZoneListener& listener);

} // namespace nsap
