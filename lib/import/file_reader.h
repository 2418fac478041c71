// Gives a file, or each of its parts, to the reader of its format.
#pragma once

#include "formats/show/show_output.h"
#include "import/importer.h"
#include "import/session.h"

namespace nsap {

class FileReader {
public:
    FileReader(Importer& run, const std::optional<Name>& zone, HostValidator& validator)
        : run_(run), options_(run.options_), zone_(zone), validator_(validator), show_(validator) {}

    FileOutcome read(LineReader& lines, const Detection& detection);

private:
    struct TableTrial {
        bool has_faults;
        bool lists_hosts; // it has no faults, and a known layout or several names
        bool is_certain;  // a heading or the layout of a hosts file leaves nothing to guess
    };

    TableTrial try_table(const TextPart& part) const;
    bool has_host_for_each_net(std::string_view text);
    bool is_source_of_hosts(const TextPart& part, const Detection& detection,
                            bool is_listed_file) const;

    void read_plain(LineReader& lines, const FileFormat& format);
    void read_document(LineReader& lines, DocumentSyntax syntax);
    void read_container(const TextPart& file, const FileFormat& format);
    void read_markdown(const TextPart& file);
    void read_session(const TextPart& file, bool begins_with_show_output);
    std::vector<TextPart> read_session_part(const SessionPart& part, bool is_show_output);
    void read_part(const TextPart& part, const FileFormat& format);
    void read_configuration(const std::vector<TextPart>& parts);
    void describe(Place place, const FileFormat& format, size_t hosts);

    Importer& run_;
    const SourceOptions& options_;
    const std::optional<Name>& zone_;
    HostValidator& validator_;
    show::OutputReader show_;
    FileOutcome outcome_;
};

} // namespace nsap
