#include "check/check.h"
#include "inputs.h"
#include "subcommands.h"

namespace nsap {

void run_check(Tool& tool) {
    ZoneInputs inputs;
    bool json = false;
    bool strict = false;
    CommandLine command(
        tool, {"check [OPTION...] [[ZONE=]FILE...]",
               "Reports faults in zones, tables and router configurations, and between them.",
               "nsapzone check example.zone\n"
               "nsapzone check --strict --json configs/*\n"});
    command.flag("--json", "print one object for each finding", json);
    command.flag("--strict", "let warnings fail the check too", strict);
    inputs.declare(command);
    command.parse();
    inputs.settle(tool.reporter);
    inputs.source.hosts.syntax.allow_long = true;

    Checker checker(inputs.source.tree, tool.reporter);
    inputs.read_into(checker);
    checker.report(json, strict, tool.out);
}

} // namespace nsap
