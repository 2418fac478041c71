#include "check/check.h"
#include "cli/zone_options.h"
#include "io/open_lines.h"
#include "master/upgrade.h"
#include "zone/forward_zone.h"
#include "zone/host_table.h"
#include "zone/reverse_zone.h"

namespace nsap {
namespace {

void reverse(Tool& tool) {
    ZoneInputs inputs;
    GeneratorFlags flags;
    ReverseOptions reverse;
    std::vector<std::string> delegations;
    CommandLine command(
        tool, {"reverse [OPTION...] [[ZONE=]FILE...]",
               "Writes the reverse zone of the hosts in zones, tables and router configurations.",
               "nsapzone reverse example.zone\n"
               "nsapzone reverse --origin 49 -o reverse.zone example.zone\n"
               "nsapzone reverse --domain example.net --ns ns1 configs/*\n"});
    inputs.tree_options.declare(command, "the apex, as a prefix or a reverse name");
    command.texts("--delegate", "PREFIX=SERVER", "hand a part of the tree to another server",
                  delegations);
    command.flag("--first", "give an address only its first name", reverse.first_only);
    command.flag("--records-only", "leave out SOA and NS, for $INCLUDE", reverse.records_only);
    flags.declare(command);
    inputs.declare(command);
    command.parse();
    const GeneratorOptions options = flags.settle(inputs);
    for (const auto& text : delegations)
        option_value("--delegate", add_delegation(text, options, reverse.delegations));

    ReverseZone zone(options, std::move(reverse), tool.reporter);
    inputs.read_into(zone);
    zone.write(tool.out);
}

void forward(Tool& tool) {
    ZoneInputs inputs;
    GeneratorFlags flags;
    CommandLine command(
        tool, {"forward [OPTION...] [[ZONE=]FILE...]",
               "Writes NSAP records, and a CNAME for each alias. With --ns, writes a whole zone.",
               "nsapzone forward --domain example.net hosts.txt\n"
               "nsapzone forward --domain example.net --ns ns.example.org hosts.txt\n"});
    flags.declare(command);
    inputs.tree_options.declare(command, "");
    inputs.declare(command);
    command.parse();
    command.require_for("--mailbox --serial", "--ns");
    const GeneratorOptions options = flags.settle(inputs);

    ForwardZone zone(options, tool.reporter);
    inputs.read_into(zone);
    zone.write(tool.out);
}

void hosts(Tool& tool) {
    ZoneInputs inputs;
    Format format;
    CommandLine command(
        tool, {"hosts [OPTION...] [[ZONE=]FILE...]",
               "Writes ADDRESS<tab>NAME for each host in zones, tables and router configurations.",
               "nsapzone hosts example.zone\n"
               "nsapzone hosts --domain example.net configs/*\n"});
    declare_format(command, format);
    inputs.tree_options.declare(command, "");
    inputs.declare(command);
    command.parse();
    inputs.settle();

    HostTable table(format, tool.reporter);
    inputs.read_into(table);
    table.write(tool.out);
}

void check(Tool& tool) {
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
    inputs.tree_options.declare(command, "");
    inputs.declare(command);
    command.parse();
    inputs.settle();
    inputs.source.hosts.syntax.allow_long = true;

    Checker checker(inputs.source.tree, tool.reporter);
    inputs.read_into(checker);
    checker.report(json, strict, tool.out);
}

void upgrade(Tool& tool) {
    ZoneInputs inputs;
    bool generic = false;
    bool implied = false;
    CommandLine command(tool, {"upgrade [OPTION...] [[ZONE=]FILE]",
                               "Rewrites the older NSAP forms in a master file as RFC 1706 has "
                               "them, and keeps every other byte.",
                               "nsapzone upgrade example.zone\n"
                               "nsapzone upgrade --generic example.zone > for-knot.zone\n"});
    command.flag("--generic", "write every NSAP record as TYPE22 \\#, for Knot", generic);
    command.flag("--long", "has no effect: up to 60 octets are always read", implied);
    command.flag("--no-include", "has no effect: $INCLUDE is never followed", implied);
    inputs.declare_operands(command);
    command.parse();
    inputs.settle();
    if (inputs.operands.size() > 1)
        throw Failure(Status::usage, "upgrade takes one file at a time");
    const Operand file = parse_operand(inputs.operands[0], inputs.source.tree);
    if (auto lines = open_lines(file.path, tool.reporter))
        upgrade_zone(*lines, file.zone ? file.zone : inputs.source.hosts.qualifier.domain, generic,
                     tool.out, tool.reporter);
}

constexpr std::string_view subcommand_names = "reverse forward hosts check upgrade";
constexpr std::array subcommands{reverse, forward, hosts, check, upgrade};

constexpr Usage usage{"SUBCOMMAND [OPTION...] [[ZONE=]FILE...]",
                      "Makes, checks and upgrades zones. Each FILE is a master file, a table or a "
                      "router configuration; with none, reads standard input.\n\n"
                      "Subcommands, each with a --help of its own:\n"
                      "  reverse   write the reverse zone\n"
                      "  forward   write NSAP records, or a whole forward zone\n"
                      "  hosts     write a table of addresses and names\n"
                      "  check     report faults\n"
                      "  upgrade   rewrite the older NSAP forms in a master file\n",
                      "nsapzone reverse --origin 49 -o reverse.zone example.zone\n"
                      "nsapzone hosts --domain example.net configs/*\n"
                      "nsapzone check example.zone reverse.zone\n"};

void nsapzone(Tool& tool) {
    const std::string_view word = tool.arguments.empty() ? "" : tool.arguments[0];
    auto names = subcommand_names;
    for (const auto& subcommand : subcommands) {
        if (take_word(names) == word) {
            tool.arguments = tool.arguments.subspan(1);
            return subcommand(tool);
        }
    }
    if (word == "--help" || word == "-h" || word == "--version") {
        tool.arguments = tool.arguments.first(1);
        CommandLine(tool, usage).parse();
    }
    throw Failure(Status::usage,
                  concat(word.empty() ? "no subcommand" : quote(word) + " is not a subcommand",
                         "; begin with one of: ", subcommand_names,
                         suggestion(word, subcommand_names)));
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("nsapzone", argc, argv, nsap::nsapzone); }
