// Reading one file: gives it, or each of its parts, to the reader of its format, and audits it.
#pragma once

#include "formats/show/show_output.h"
#include "formats/structured/document.h"
#include "formats/table/table_hosts.h"
#include "import/audit.h"
#include "import/detect.h"
#include "import/held_output.h"
#include "import/session.h"

#include <memory>

namespace nsap {

/// What the readers share from one file to the next.
struct SharedReaders {
    MasterFileReader master_files;
    show::RunningNetwork running_network;
};

/// What came of reading a file.
struct FileOutcome {
    size_t hosts = 0;            // with the names and LSPs that are joined after the last file
    bool has_known_part = false; // false for a container whose parts all have no known format
    bool is_last_resort = false; // Markdown that was read as saved output, for lack of such a part
    bool has_config = false;
    std::string borrowed_name; // from the file's path
    TableSummary table; // it lacks a header or has unlikely addresses if any of the tables does

    // If the file is used, these are kept until the end of the run.
    HostLog log;
    DocumentSummary documents;
    std::optional<show::RunningNetwork::File> saved_output;
    /// Sessions and documentation often repeat a host's NET, so these wait until all are known.
    std::vector<UnclaimedNet> nets_in_container;
};

class FileReader {
public:
    /// `zone` comes from ZONE=FILE. The arguments must outlive the reader.
    FileReader(const SourceOptions& options, const std::optional<Name>& zone, SharedReaders& shared,
               HostSink& sink, ZoneListener& listener);

    /// The detection must have a format.
    void read(LineReader& lines, const Detection& detection);
    const HostValidator& validator() const { return validator_; }

    FileOutcome outcome;

private:
    struct HeldTable;

    void read_plain(LineReader& lines, const FileFormat& format);
    void read_container(LineReader& lines, const FileFormat& format);
    void read_markdown(const TextPart& file);
    void read_session(const TextPart& file, bool begins_with_show_output);
    std::vector<TextPart> read_session_part(const SessionPart& part, bool is_show_output);
    void read_output_of_command(const TextPart& part, const Detection& detection,
                                bool is_listed_file);
    void read_part(const TextPart& part, const FileFormat& format);
    void read_configuration(const std::vector<TextPart>& parts);
    std::unique_ptr<HeldTable> hold_table(const TextPart& part) const;
    void use_table(HeldTable& table);
    bool has_host_for_each_net(std::string_view text);
    void report_unclaimed(std::vector<UnclaimedNet> nets, bool is_container);
    void describe(Place place, const FileFormat& format, size_t hosts);

    const SourceOptions& options_;
    const std::optional<Name>& zone_;
    SharedReaders& shared_;
    ZoneListener& listener_;
    HostOptions host_options_;
    HostValidator validator_;
    show::OutputReader show_;
};

/// Gives the warning, and the gap, for a NET that no reader has claimed.
void warn_of_unread(const UnclaimedNet& net, HostSink& sink);

} // namespace nsap
