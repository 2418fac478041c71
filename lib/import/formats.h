// The kinds of file that hold hosts, as rows of a list.
#pragma once

#include "formats/show/running_network.h"
#include "formats/structured/document.h"
#include "formats/table/table_hosts.h"
#include "formats/zonefile/zone_hosts.h"
#include "io/sample.h"

#include <span>

namespace nsap {

struct FileFormat;

struct SourceOptions {
    HostOptions hosts;
    TableOptions table;
    std::string host_path;
    ReverseTree tree{rfc1706};        // with no origin
    const FileFormat* kind = nullptr; // from --input
    Includes includes = Includes::follow;
    bool skip_empty = false;
    bool verbose = false;
    std::string output; // the file that -o names
};

/// What the readers keep from one file to the next.
class Readers {
public:
    Readers(const SourceOptions& options, HostSink& sink)
        : master_files(options.includes, sink.reporter()), running_network(sink) {}

    /// After the last file.
    void finish(HostSink& sink) {
        running_network.finish();
        documents.finish(sink);
    }

    MasterFileReader master_files;
    DocumentReader documents;
    session::RunningNetwork running_network;
};

/// One file being read.
struct Reading {
    LineReader& lines;
    const std::optional<Name>& zone; // from ZONE=FILE
    const SourceOptions& options;
    HostValidator& validator;
    ZoneListener& listener;
    Readers& readers;
    std::string details{}; // what -v says of the choices made
};

struct FileFormat {
    std::string_view name; // for --input
    std::string_view noun;
    /// How many of the sample's lines a file of this kind accounts for.
    size_t (*fit)(const Sample& sample, const SourceOptions& options);
    void (*read)(Reading& reading);
    /// What to say of a named file that gives no host, if that is worth a notice.
    std::string_view if_no_hosts{};
    /// It holds its addresses in full, so one with nothing like an address need not be read.
    bool shows_addresses = false;
};

std::span<const FileFormat> file_formats();

} // namespace nsap
