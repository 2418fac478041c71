// What the user may say about how the sources are to be read.
#pragma once

#include "formats/table/table_hosts.h"
#include "formats/zonefile/zone_hosts.h"

namespace nsap {

struct FileFormat;

struct SourceOptions {
    HostOptions hosts;
    TableOptions table;
    std::string host_path;
    ReverseTree tree{rfc1706};          // with no origin
    const FileFormat* format = nullptr; // from --input
    Includes includes = Includes::follow;
    bool skip_empty = false;
    bool verbose = false;
    std::string output; // the file that -o names
};

} // namespace nsap
