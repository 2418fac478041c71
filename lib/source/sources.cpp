#include "source/sources.h"

#include "io/open_lines.h"
#include "router/readers.h"
#include "table/table_hosts.h"

#include <unistd.h>

namespace nsap {

Operand parse_operand(const std::string& text, const ReverseTree& tree) {
    const size_t equals = text.find('=');
    if (equals == npos || equals == 0 || access(text.c_str(), F_OK) == 0)
        return {text, {}};
    const auto zone = std::string_view(text).substr(0, equals);
    // No top-level domain is all digits, and no AFI begins with a letter.
    const auto prefix = parse_address(zone, any_length);
    const bool numeric = all_digits(zone.substr(zone.rfind('.') + 1));
    const bool is_prefix = is_digit(zone[0]) && (prefix || numeric);
    if (!is_prefix && contains(zone, '/'))
        return {text, {}};
    const auto name = !is_prefix ? Name::absolute(zone)
                      : prefix   ? tree.name_of(prefix->address)
                                 : prefix.problem();
    if (!name)
        throw Failure(Status::usage, concat("ZONE=FILE: ", name.problem().message));
    return {text.substr(equals + 1), *name};
}

void read_source(LineReader& lines, const std::optional<Name>& zone, const SourceOptions& options,
                 MasterFileReader& master_files, HostSink& sink, ZoneListener& listener) {
    listener.begin_file(lines.place().file);
    const InputKind kind = options.kind ? *options.kind : detect_input(lines.look_ahead());
    if (kind == InputKind::zone) {
        ZoneHosts hosts(options.hosts.syntax, options.tree, zone, sink, listener);
        master_files.read(lines, zone ? zone : options.hosts.qualifier.domain, hosts);
        hosts.finish();
        return;
    }
    HostOptions hosts = options.hosts;
    if (zone && options.tree.dialect_of(zone->text()) == nullptr)
        hosts.qualifier.domain = zone;
    if (kind == InputKind::table)
        read_table(lines, hosts, options.table, sink);
    else if (kind == InputKind::config)
        read_config(lines, hosts, sink);
    else
        read_isis_hostnames(lines, hosts, sink);
}

void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener) {
    MasterFileReader master_files(options.includes, sink.reporter());
    for (const auto& text : operands) {
        const Operand operand = parse_operand(text, options.tree);
        if (auto lines = open_lines(operand.path, sink.reporter()))
            read_source(*lines, operand.zone, options, master_files, sink, listener);
    }
}

} // namespace nsap
