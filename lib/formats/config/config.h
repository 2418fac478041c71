// Router configurations as a source of hosts.
#pragma once

#include "formats/config/syntax_braces.h"
#include "formats/config/syntax_indented.h"
#include "formats/config/syntax_pairs.h"
#include "hosts/validator.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap {

/// Gives each line of a configuration to its syntax. One file may hold them all.
class ConfigParser {
public:
    ConfigParser(StatementSink sink, Claims& claims)
        : sink_(std::move(sink)), indented_(sink_, claims), braces_(sink_, claims), pairs_(sink_) {}
    ConfigParser(const ConfigParser&) = delete;
    ConfigParser& operator=(const ConfigParser&) = delete;

    void read(std::string_view line, Place place);
    void finish(HostValidator& validator);

private:
    StatementSink sink_;
    IndentedSyntax indented_;
    BracesSyntax braces_;
    PairsSyntax pairs_;
};

/// The number of the sample's lines if they are a configuration, and otherwise 0.
size_t config_detection_score(const Sample& sample);
/// Whether the text has a statement that names a router.
bool gives_host_name(std::string_view text);
/// Reads a file, or some of its parts as if they followed one another. They may hold several
/// routers.
void read_config(std::span<LineReader> parts, HostValidator& validator);

} // namespace nsap
