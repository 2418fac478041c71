// Reading one file: detect its format, split it if it is a container, read it, and audit it.
#pragma once

#include "formats/show/running_network.h"
#include "formats/structured/document.h"
#include "import/audit.h"
#include "import/detect.h"

namespace nsap {

/// What came of reading a file.
struct FileOutcome {
    size_t hosts = 0; // with the names and LSPs that are joined after the last file
    size_t errors = 0;
    bool has_known_part = false; // false for a container whose parts all have no known format
    bool is_last_resort = false; // Markdown that was read as saved output, for lack of such a part
    bool has_config = false;
    bool has_address_setting = false;
    bool has_name_of_file = false;
    bool has_table_without_header = false; // a hosts file does not count
    bool has_unlikely_addresses = false;
    bool is_cut_short = false;
    AnsibleFile ansible;
};

/// There is one for a run. It holds what the readers keep from one file to the next.
class Importer {
public:
    /// The arguments must outlive the importer.
    Importer(const SourceOptions& options, HostSink& sink, ZoneListener& listener)
        : options_(options), sink_(sink), listener_(listener),
          master_files_(options.includes, sink.reporter()), running_network_(sink) {}

    /// `zone` comes from ZONE=FILE. The detection must have a format.
    FileOutcome read(LineReader& lines, const Detection& detection,
                     const std::optional<Name>& zone);
    bool has_met_include() const { return master_files_.has_met_include(); }
    /// After the last file.
    void finish();

private:
    friend class FileReader;

    void report(std::vector<UnclaimedNet> nets, bool is_container, HostValidator& validator);
    void warn_of(const UnclaimedNet& net);

    const SourceOptions& options_;
    HostSink& sink_;
    ZoneListener& listener_;
    MasterFileReader master_files_;
    DocumentReader documents_;
    show::RunningNetwork running_network_;
    /// Sessions and documentation often repeat a host's NET, so these wait until all are known.
    std::vector<UnclaimedNet> nets_in_containers_;
};

} // namespace nsap
