#pragma once

#include "inputs.h"
#include "zone/publish.h"

namespace nsap {

Option& declare_max_removals(CommandLine& command, std::optional<RemovalLimit>& limit);

/// The options that "reverse", "forward" and "update" have in common.
class GeneratorFlags {
public:
    struct SoaOptions {
        Option& servers;
        Option& mailbox;
        Option& serial;
    };
    /// Declares every option, for a subcommand that writes a zone.
    SoaOptions declare(CommandLine& command);
    void declare_record_options(CommandLine& command);
    /// Call this after parsing. It also prepares `inputs` for reading.
    GeneratorOptions finish(ZoneInputs& inputs, Reporter& reporter);
    PublishOptions& publish_options() { return publish_; }

private:
    GeneratorOptions options_;
    PublishOptions publish_;
    std::vector<std::string> servers_;
    std::string mailbox_;
};

} // namespace nsap
