#include "inputs.h"
#include "subcommands.h"
#include "zone/host_tree.h"

namespace nsap {
namespace {

/// The locale is judged by its name, since the tools do not load it.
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
                               "nsapzone tree --depth 2 example.zone\n",
                               "--depth --within --domain --strict --verbose"});
    command.group("Output");
    command.number("--depth", "show 1: prefixes, 2: also areas, 3: also hosts (default)", 1,
                   UINT32_MAX, depth);
    declare_colour(command, colour);
    inputs.declare(command);
    inputs.declare_strict(command);
    command.parse();
    inputs.finish(tool.reporter);
    tool.reporter.limit_repeats();

    CollectedHosts collected(NoSelector::complete, tool.reporter);
    inputs.read_into(collected);
    if (tool.reporter.status() == Status::ok)
        draw_tree(std::move(collected.hosts),
                  {depth.value_or(TreeStyle::hosts), is_utf8_locale(), is_wanted(colour)},
                  tool.out);
}

} // namespace nsap
