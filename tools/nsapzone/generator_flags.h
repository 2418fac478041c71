#pragma once

#include "inputs.h"
#include "zone/record_sink.h"

namespace nsap {

/// What "reverse" and "forward" have in common.
class GeneratorFlags {
public:
    struct Handles {
        Option& servers;
        Option& mailbox;
        Option& serial;
    };
    Handles declare(CommandLine& command);
    /// After parsing.
    GeneratorOptions settle(ZoneInputs& inputs, Reporter& reporter);

private:
    GeneratorOptions options_;
    std::vector<std::string> servers_;
    std::string mailbox_;
};

} // namespace nsap
