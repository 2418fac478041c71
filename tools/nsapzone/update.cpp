#include "zone/update.h"
#include "generator_flags.h"
#include "io/open_lines.h"
#include "resolve/settings.h"
#include "subcommands.h"
#include "zone/forward_zone.h"
#include "zone/reverse_zone.h"

namespace nsap {
namespace {

Result<std::string> server_for_script(std::string_view text) {
    const auto server = parse_server(text, 53);
    if (!server)
        return server.problem();
    // The scope of an IPv6 address is free text, and must not become a command.
    if (std::ranges::any_of(text, [](char c) { return c <= ' '; }))
        return Problem{
            concat(quote(text), " is not a server; give HOST or HOST:PORT, with no blanks")};
    return concat(server->address, ' ', server->port);
}

/// The served zone's name says whether it is a forward or a reverse zone, and in which dialect.
std::unique_ptr<GeneratedZone> make_zone(const Name& apex, GeneratorOptions& options,
                                         bool first_only, Reporter& reporter) {
    options.served = apex;
    const ReverseTree given = options.tree;
    if (given.dialect_of(apex.text()) == nullptr) {
        if (&given.dialect() == &rfc1348)
            throw Failure(Status::usage,
                          "update cannot write the NSAP records of RFC 1348; drop --dialect");
        if (first_only)
            reporter.warning({}, "--first has no effect on a forward zone");
        options.tree = ReverseTree(rfc1706); // on the wire, the draft's records are the same
        return std::make_unique<ForwardZone>(options, reporter);
    }
    const auto tree = apex.is_under(given.suffix())
                          ? ReverseTree::make(&given.dialect(), given.suffix(), apex.with_dot())
                          : ReverseTree::make(nullptr, {}, apex.with_dot());
    if (!tree)
        throw Failure(Status::invalid, concat("the served zone ", tree.problem().message));
    options.tree = *tree;
    return std::make_unique<ReverseZone>(options, ReverseOptions{{}, first_only}, reporter);
}

} // namespace

void run_update(Tool& tool) {
    ZoneInputs inputs;
    GeneratorFlags flags;
    UpdateOptions update;
    bool first_only = false;
    std::optional<std::string> current;
    CommandLine command(
        tool,
        {"update [OPTION...] [ZONE=]CURRENT [[ZONE=]FILE...]",
         "Writes the nsupdate script that gives a served zone the hosts in the files. CURRENT is "
         "that zone, usually the output of dig axfr. Only its PTR or NSAP records change.",
         "nsapzone update --dry-run --domain example.net example.zone configs\n"
         "nsapzone update --server ns1 --domain example.net example.zone hosts.txt\n",
         "--server --dry-run --max-removals --domain --strict --verbose"});
    command.group("The script");
    command.option(
        "--server", "HOST[:PORT]", "the server that nsupdate sends the script to",
        [&update](std::string_view text) { return store(server_for_script(text), update.server); });
    command.flag("--dry-run", "print the changes instead of the script", update.dry_run);
    declare_max_removals(command, flags.publish_options().max_removals);
    command.flag("--first", "write a PTR only for the first name of an address", first_only);
    flags.declare_record_options(command);
    inputs.declare(command);
    inputs.declare_strict(command);
    command.operands([&](std::string_view text) {
        if (current)
            inputs.operands.emplace_back(text);
        else
            current = text;
    });
    command.parse();
    GeneratorOptions options = flags.finish(inputs, tool.reporter);
    update.max_removals = flags.publish_options().max_removals;

    if (!current)
        throw Failure(Status::usage, "update needs the served zone, and then its sources");
    const Operand served_file = parse_operand(*current, inputs.source.tree);
    for (const std::string& source : inputs.operands)
        if (served_file.path == "-" && parse_operand(source, inputs.source.tree).path == "-")
            throw Failure(Status::usage,
                          "the served zone is on standard input, so name the sources as files");
    auto lines = open_lines(served_file.path, tool.reporter);
    if (!lines)
        return;
    ServedZone served(std::move(*lines), served_file.zone ? served_file.zone : options.domain(),
                      inputs.source.includes, tool.reporter);
    const auto zone = make_zone(served.apex(), options, first_only, tool.reporter);
    if (inputs.source.verbose)
        tool.reporter.inform({tool.reporter.file_name(served_file.path)},
                             concat("the served ", zone->is_reverse() ? "reverse" : "forward",
                                    " zone ", served.apex().shown()));
    inputs.read_into(*zone);
    if (zone->finish())
        served.update(*zone, update, tool.out);
}

} // namespace nsap
