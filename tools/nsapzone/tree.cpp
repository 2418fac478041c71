#include "inputs.h"
#include "subcommands.h"
#include "zone/host_tree.h"

namespace nsap {
namespace {

/// By its name alone, since the tools load no locale.
bool is_utf8_locale() {
    for (const char* variable : {"LC_ALL", "LC_CTYPE", "LANG"})
        if (const std::string name = lower_case(environment(variable)); !name.empty())
            return name.find("utf-8") != npos || name.find("utf8") != npos;
    return false;
}

} // namespace

void run_tree(Tool& tool) {
    ZoneInputs inputs;
    std::optional<uint32_t> depth;
    Colour colour = Colour::automatic;
    CommandLine command(tool, {"tree [OPTION...] [[ZONE=]FILE...]",
                               "Draws the address plan: prefixes, their areas, and the system ID "
                               "and name of each host.",
                               "nsapzone tree configs\n"
                               "nsapzone tree --depth 2 example.zone\n"});
    command.group("Output");
    command.number("--depth", "1 for prefixes, 2 for areas too, 3 for hosts too (default)", 1,
                   UINT32_MAX, depth);
    declare_colour(command, colour);
    inputs.declare(command);
    inputs.declare_strict(command);
    command.parse();
    inputs.settle(tool.reporter);
    tool.reporter.limit_repeats();

    HostTree tree(tool.reporter);
    inputs.read_into(tree);
    tree.write({depth.value_or(TreeStyle::hosts), is_utf8_locale(), is_wanted(colour)}, tool.out);
}

} // namespace nsap
