#pragma once

#include "inputs.h"
#include "zone/publish.h"

namespace nsap {

/// What "reverse", "forward" and "update" have in common.
class GeneratorFlags {
public:
    struct Handles {
        Option& servers;
        Option& mailbox;
        Option& serial;
    };
    /// All of them, for a subcommand that writes a zone.
    Handles declare(CommandLine& command);
    void declare_record_options(CommandLine& command);
    Option& declare_max_removals(CommandLine& command);
    /// After parsing.
    GeneratorOptions settle(ZoneInputs& inputs, Reporter& reporter);
    const Destination& destination() const { return destination_; }

private:
    GeneratorOptions options_;
    Destination destination_;
    std::vector<std::string> servers_;
    std::string mailbox_;
};

} // namespace nsap
