#include "import/formats.h"

#include "formats/config/config.h"
#include "formats/show/show_output.h"
#include "formats/structured/document.h"
#include "formats/zonefile/detection.h"

namespace nsap {
namespace {

template <size_t (*Score)(const Sample&)>
size_t without_options(const Sample& sample, const SourceOptions& /*options*/) {
    return Score(sample);
}

size_t table_score(const Sample& sample, const SourceOptions& options) {
    return table_detection_score(sample, options.hosts.syntax, options.table.columns);
}

constexpr std::string_view no_net_in_document = "this document gives no host a NET";
constexpr std::string_view no_routers_in_output = "this output of 'show isis' lists no routers";

constexpr auto formats = std::to_array<FileFormat>({
    {FormatId::zone, "zone", "a master file", "zone", without_options<zone_detection_score>},
    {FormatId::json, "json", "JSON", "json jsonl", without_options<json_detection_score>,
     no_net_in_document},
    {FormatId::show, "isis-hostnames", "saved output of show commands", "",
     without_options<show::detection_score>, no_routers_in_output},
    {FormatId::yaml, "yaml", "YAML", "yml yaml", without_options<yaml_detection_score>,
     no_net_in_document},
    {FormatId::ini, "ini", "an Ansible inventory", "ini", without_options<ini_detection_score>,
     no_net_in_document},
    {FormatId::config, "config", "a router configuration", "",
     without_options<config_detection_score>, "this configuration has no NET in force"},
    {FormatId::table, "table", "a table", "csv tsv", table_score},
    {FormatId::session, "session", "a saved terminal session", "", nullptr,
     "this session gives no host a NET"},
    {FormatId::markdown, "markdown", "Markdown", "", nullptr, no_net_in_document},
});

} // namespace

std::span<const FileFormat> file_formats() { return formats; }

const FileFormat& file_format(FormatId id) { return formats.at(static_cast<size_t>(id)); }

const FileFormat* find_format(std::string_view name) {
    for (const FileFormat& format : formats)
        if (format.name == name)
            return &format;
    return nullptr;
}

} // namespace nsap
