#include "source/kinds.h"

#include "master/fit.h"
#include "router/config.h"
#include "router/isis_hostnames.h"

namespace nsap {
namespace {

template <size_t (*Fit)(const Sample&)>
size_t fit_of(const Sample& sample, const SourceOptions& /*options*/) {
    return Fit(sample);
}

template <void (*Read)(LineReader&, Gate&)>
void read_with(Reading& reading) {
    Read(reading.lines, reading.gate);
}

void read_zone(Reading& reading) {
    ZoneHosts hosts(reading.options.tree, reading.zone, reading.gate, reading.listener);
    reading.readers.master_files.read(
        reading.lines, reading.zone ? reading.zone : reading.options.hosts.qualifier.domain, hosts);
    hosts.finish();
}

// The first that accounts for over half of a sample wins, and failing that the best.
constexpr auto kinds = std::to_array<FileKind>({
    {"zone", "a master file", fit_of<zone_fit>, read_zone},
    {"config", "a router configuration", fit_of<config_fit>, read_with<read_config>,
     "this configuration has no NET in force"},
    {"isis-hostnames", "a list of IS-IS host names", fit_of<isis_hostnames_fit>,
     read_with<read_isis_hostnames>},
    {"table", "a table", fit_of<table_fit>,
     [](Reading& reading) { read_table(reading.lines, reading.options.table, reading.gate); }},
});

} // namespace

std::span<const FileKind> file_kinds() { return kinds; }

} // namespace nsap
