#include "cli/command_line.h"
#include "subcommands.h"

namespace nsap {
namespace {

constexpr Usage usage{
    "SUBCOMMAND [OPTION...] [[ZONE=]FILE...]",
    "Writes, checks and upgrades DNS zones of NSAP addresses. Each FILE is a master "
    "file, a table, a router's configuration or output, JSON, YAML, or a folder "
    "of such files. With no FILE, standard input is read.",
    "nsapzone reverse --origin 49 -o reverse.zone example.zone\n"
    "nsapzone hosts --domain example.net configs\n"
    "nsapzone check example.zone reverse.zone\n"};

constexpr auto subcommands = std::to_array<Subcommand>({
    {"reverse", "write the reverse zone", run_reverse},
    {"forward", "write NSAP records, or a whole forward zone", run_forward},
    {"update", "write an nsupdate script for a served zone", run_update},
    {"refresh", "keep a table of hosts from backups that may fail", run_refresh},
    {"hosts", "write a table of addresses and names", run_hosts},
    {"diff", "compare the hosts of two sources", run_diff},
    {"tree", "draw the address plan", run_tree},
    {"check", "report faults in the sources, and between them", run_check},
    {"upgrade", "rewrite the older NSAP forms in a master file", run_upgrade},
});

void nsapzone(Tool& tool) { CommandLine(tool, usage).run_subcommand(subcommands); }

} // namespace
} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("nsapzone", argc, argv, nsap::nsapzone); }
