#include "check/check.h"
#include "inputs.h"
#include "subcommands.h"

namespace nsap {

void run_check(Tool& tool) {
    ZoneInputs inputs;
    CheckOptions options;
    Colour colour = Colour::automatic;
    CommandLine command(
        tool, {"check [OPTION...] [[ZONE=]FILE...]",
               "Reports faults in zones, tables and router configurations, and between them.",
               "nsapzone check example.zone reverse.zone\n"
               "nsapzone check --all --strict configs\n",
               "--all --json --domain --strict --verbose"});
    command.group("Findings");
    command.flag("--all", "also warn of what is legal, but likely a mistake", options.all);
    command.flag("--strict", "exit with status 1 after warnings too", options.strict);
    const Option& json = command.flag("--json", "print one object for each finding", options.json);
    declare_colour(command, colour).ignored_with({json});
    inputs.declare(command);
    command.parse();
    inputs.finish(tool.reporter);
    inputs.source.hosts.syntax.allow_long = true;
    options.colour = is_wanted(colour);

    Checker checker(inputs.source.tree, options, tool.reporter);
    inputs.read_into(checker);
    checker.report(tool.out);
}

} // namespace nsap
