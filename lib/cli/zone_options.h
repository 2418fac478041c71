// The options of nsapzone's subcommands.
#pragma once

#include "cli/options.h"
#include "source/sources.h"
#include "zone/record_sink.h"

namespace nsap {

/// What to read, and how.
class ZoneInputs {
public:
    std::vector<std::string> operands;
    SourceOptions source;
    TreeOptions tree_options;

    void declare_operands(CommandLine& command);
    void declare(CommandLine& command);
    /// After parsing. Returns the tree with any origin; `source` gets it without.
    ReverseTree settle();
    void read_into(ZoneSink& sink) const { read_sources(operands, source, sink, sink); }

private:
    bool no_include_ = false;
};

/// What "reverse" and "forward" have in common.
class GeneratorFlags {
public:
    void declare(CommandLine& command);
    /// After parsing.
    GeneratorOptions settle(ZoneInputs& inputs);

private:
    GeneratorOptions options_;
    std::vector<std::string> servers_;
    std::string mailbox_;
};

} // namespace nsap
