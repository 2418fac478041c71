#include "import/formats.h"

#include "formats/config/config.h"
#include "formats/show/session.h"
#include "formats/structured/document.h"
#include "formats/zonefile/fit.h"

namespace nsap {
namespace {

template <size_t (*Fit)(const Sample&)>
size_t fit_of(const Sample& sample, const SourceOptions& /*options*/) {
    return Fit(sample);
}

template <void (*Read)(LineReader&, HostValidator&)>
void read_with(Reading& reading) {
    Read(reading.lines, reading.validator);
}

void read_zone(Reading& reading) {
    ZoneHosts hosts(reading.options.tree, reading.zone, reading.validator, reading.listener);
    reading.readers.master_files.read(
        reading.lines, reading.zone ? reading.zone : reading.options.hosts.qualifier.domain, hosts);
    hosts.finish();
}

template <DocumentSyntax Syntax>
void read_document(Reading& reading) {
    const Columns& columns = reading.options.table.columns;
    reading.readers.documents.read(
        reading.lines, Syntax,
        {columns.key.heading, columns.name.heading, reading.options.host_path}, reading.validator);
}

size_t rows_fit(const Sample& sample, const SourceOptions& options) {
    return table_detection_score(sample, options.hosts.syntax, options.table.columns);
}

void read_rows(Reading& reading) {
    read_table(reading.lines, reading.options.table.columns, reading.options.skip_empty,
               reading.validator);
}

void read_session(Reading& reading) {
    reading.details =
        session::read(reading.lines, reading.readers.running_network, reading.validator);
}

constexpr std::string_view no_net_in_document = "this document gives no host a NET";

// The first that accounts for over half of a sample wins, and failing that the best.
constexpr auto kinds = std::to_array<FileFormat>({
    {"zone", "a master file", fit_of<zone_detection_score>, read_zone},
    {"json", "JSON", fit_of<json_detection_score>, read_document<DocumentSyntax::json>,
     no_net_in_document, true},
    {"isis-hostnames", "saved output of 'show isis'", fit_of<session::fit>, read_session},
    {"yaml", "YAML", fit_of<yaml_detection_score>, read_document<DocumentSyntax::yaml>,
     no_net_in_document, true},
    {"ini", "an Ansible inventory", fit_of<ini_detection_score>, read_document<DocumentSyntax::ini>,
     no_net_in_document, true},
    {"config", "a router configuration", fit_of<config_detection_score>, read_with<read_config>,
     "this configuration has no NET in force"},
    {"table", "a table", rows_fit, read_rows, "", true},
});

} // namespace

std::span<const FileFormat> file_formats() { return kinds; }

} // namespace nsap
