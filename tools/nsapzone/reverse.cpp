#include "generator_flags.h"
#include "subcommands.h"
#include "zone/reverse_zone.h"

namespace nsap {

void run_reverse(Tool& tool) {
    ZoneInputs inputs;
    GeneratorFlags flags;
    ReverseOptions reverse;
    std::vector<std::string> delegations;
    CommandLine command(
        tool, {"reverse [OPTION...] [[ZONE=]FILE...]",
               "Writes the reverse zone of the hosts in zones, tables and router configurations.",
               "nsapzone reverse example.zone\n"
               "nsapzone reverse --origin 49 -o reverse.zone example.zone\n"
               "nsapzone reverse --domain example.net --ns ns1 configs/*\n",
               "--output --origin --ns --dry-run --domain --strict --verbose"});
    command.group("The zone");
    command.texts("--delegate", "PREFIX=SERVER", "delegate the addresses under PREFIX to SERVER",
                  delegations);
    command.flag("--first", "write a PTR only for the first name of an address",
                 reverse.first_only);
    const Option& records_only =
        command.flag("--records-only", "leave out SOA and NS, for $INCLUDE", reverse.records_only);
    const auto [servers, mailbox, serial] = flags.declare(command);
    for (Option* soa_option : {&servers, &mailbox, &serial})
        soa_option->ignored_with({records_only});
    inputs.declare(command, "the apex, as a prefix or a reverse name");
    inputs.declare_strict(command);
    command.parse();
    const GeneratorOptions options = flags.finish(inputs, tool.reporter);
    for (const auto& text : delegations)
        option_value("--delegate", add_delegation(text, options, reverse.delegations));

    ReverseZone zone(options, std::move(reverse), tool.reporter);
    inputs.read_into(zone);
    if (zone.finish())
        publish(zone, flags.publish_options(), tool.out);
}

} // namespace nsap
