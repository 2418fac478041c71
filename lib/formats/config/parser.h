// Gives each line of a configuration to its syntax. One file may hold them all.
#pragma once

#include "formats/config/syntax_braces.h"
#include "formats/config/syntax_indented.h"
#include "formats/config/syntax_pairs.h"

namespace nsap {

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

} // namespace nsap
