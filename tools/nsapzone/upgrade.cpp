#include "formats/zonefile/upgrade.h"
#include "inputs.h"
#include "io/open_lines.h"
#include "subcommands.h"

namespace nsap {

void run_upgrade(Tool& tool) {
    ZoneInputs inputs;
    bool generic = false;
    bool ignored = false;
    CommandLine command(tool, {"upgrade [OPTION...] [[ZONE=]FILE]",
                               "Rewrites the older NSAP forms in a master file in the form of "
                               "RFC 1706, and keeps every other byte.",
                               "nsapzone upgrade example.zone\n"
                               "nsapzone upgrade --generic example.zone > for-knot.zone\n",
                               "--generic --domain"});
    command.flag("--generic", "write every NSAP record as TYPE22 \\#, for Knot", generic);
    command.flag("--long", "has no effect: up to 60 octets are always read", ignored);
    command.flag("--no-include", "has no effect: $INCLUDE is never followed", ignored);
    inputs.declare_operands(command);
    declare_strict_status(command);
    command.parse();
    inputs.finish(tool.reporter);
    if (inputs.operands.size() > 1)
        throw Failure(Status::usage, "upgrade takes one file at a time");
    const Operand file = parse_operand(inputs.operands[0], inputs.source.tree);
    if (auto lines = open_lines(file.path, tool.reporter))
        upgrade_zone(*lines, file.zone ? file.zone : inputs.source.hosts.qualifier.domain, generic,
                     tool.out, tool.reporter);
}

} // namespace nsap
