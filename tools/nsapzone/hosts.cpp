#include "inputs.h"
#include "subcommands.h"
#include "zone/host_table.h"

namespace nsap {

void run_hosts(Tool& tool) {
    ZoneInputs inputs;
    AddressFormat format;
    bool json = false;
    CommandLine command(
        tool, {"hosts [OPTION...] [[ZONE=]FILE...]",
               "Writes ADDRESS<tab>NAME for each host in zones, tables and router configurations.",
               "nsapzone hosts example.zone\n"
               "nsapzone hosts --domain example.net configs\n"});
    command.group("Output");
    command.flag("--json", "print an object for each host, with its file and line", json);
    declare_style(command, format);
    declare_upper(command, format);
    inputs.declare(command);
    inputs.declare_strict(command);
    command.parse();
    inputs.finish(tool.reporter);
    tool.reporter.limit_repeats();

    HostTable table(format, json, tool.reporter);
    inputs.read_into(table);
    table.write(tool.out);
}

} // namespace nsap
