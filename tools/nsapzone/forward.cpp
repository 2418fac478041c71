#include "generator_flags.h"
#include "subcommands.h"
#include "zone/forward_zone.h"

namespace nsap {

void run_forward(Tool& tool) {
    ZoneInputs inputs;
    GeneratorFlags flags;
    CommandLine command(
        tool, {"forward [OPTION...] [[ZONE=]FILE...]",
               "Writes NSAP records, and a CNAME for each alias. With --ns, writes a whole zone.",
               "nsapzone forward --domain example.net hosts.txt\n"
               "nsapzone forward --domain example.net --ns ns.example.org hosts.txt\n",
               "--output --ns --generic --domain --strict --verbose"});
    const auto [servers, mailbox, serial] = flags.declare(command);
    mailbox.needs(servers);
    serial.needs(servers);
    inputs.declare(command);
    inputs.declare_strict(command);
    command.parse();
    const GeneratorOptions options = flags.finish(inputs, tool.reporter);

    ForwardZone zone(options, tool.reporter);
    inputs.read_into(zone);
    if (zone.finish())
        publish(zone, flags.publish_options(), tool.out);
}

} // namespace nsap
