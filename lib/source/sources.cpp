#include "source/sources.h"

#include "io/open_lines.h"
#include "source/detect.h"
#include "source/folder.h"

#include <unistd.h>

namespace nsap {
namespace {

class SourceRun {
public:
    SourceRun(const SourceOptions& options, HostSink& sink, ZoneListener& listener)
        : options_(options), sink_(sink), listener_(listener), readers_(options, sink) {}

    void read_operand(const Operand& operand) {
        const bool folder = is_folder(operand.path);
        for (const auto& path :
             folder ? files_below(operand.path, sink_.reporter()) : std::vector{operand.path})
            if (auto lines = open_lines(path, sink_.reporter()))
                read_file(*lines, operand.zone, folder || options_.skip_empty);
    }

    void read_file(LineReader& lines, const std::optional<Name>& zone, bool may_be_empty) {
        const Place file{lines.place().file};
        listener_.begin_file(file.file);
        HostOptions hosts = options_.hosts;
        if (zone && options_.tree.dialect_of(zone->text()) == nullptr)
            hosts.qualifier.domain = zone;
        Gate gate(hosts, sink_);
        const FileKind* kind =
            options_.kind != nullptr ? options_.kind : detect_kind(lines.look_ahead(), options_);
        if (kind == nullptr)
            return gate.error(file, {"this file is of no known kind; --input names one"});
        Reading reading{lines, zone, options_, gate, listener_, readers_};
        kind->read(reading);
        if (gate.hosts() + gate.errors() == 0 && !may_be_empty && !kind->if_no_hosts.empty())
            sink_.reporter().notice(file, kind->if_no_hosts);
    }

    void finish() { readers_.finish(); }

private:
    const SourceOptions& options_;
    HostSink& sink_;
    ZoneListener& listener_;
    Readers readers_;
};

} // namespace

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
                 HostSink& sink, ZoneListener& listener) {
    SourceRun run(options, sink, listener);
    run.read_file(lines, zone, false);
    run.finish();
}

void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener) {
    SourceRun run(options, sink, listener);
    for (const auto& text : operands)
        run.read_operand(parse_operand(text, options.tree));
    run.finish();
}

} // namespace nsap
