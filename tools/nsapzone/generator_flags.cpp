#include "generator_flags.h"

#include <ctime>

namespace nsap {

GeneratorFlags::SoaOptions GeneratorFlags::declare(CommandLine& command) {
    command.group("Replacing a file");
    const Option& output = command.text(
        "-o,--output", "FILE", "replace FILE safely, raising its serial if the records change",
        publish_.path);
    for (Option* needs_output :
         {&command.flag("--changes", "print the changes that are made to FILE",
                        publish_.show_changes),
          &command.flag("--dry-run", "print what would change, and write nothing",
                        publish_.dry_run),
          &declare_max_removals(command, publish_.max_removals),
          &command.flag("--force", "let -o overwrite a file that nsapzone did not write",
                        publish_.force)})
        needs_output->ignored_without(output);
    command.group("The zone");
    const SoaOptions handles{
        command.texts("--ns", "SERVER[=IP]", "a name server of the zone", servers_),
        command.text("--mailbox", "ADDRESS", "the contact's mail address, for the SOA", mailbox_),
        command.option("--serial", "SERIAL", "the SOA's serial: a number, date or unixtime",
                       [this](std::string_view text) {
                           return store(parse_serial(text, std::time(nullptr)),
                                        options_.authority.serial);
                       })};
    declare_record_options(command);
    return handles;
}

void GeneratorFlags::declare_record_options(CommandLine& command) {
    declare_ttl(command, "the TTL of the records", options_.authority.ttl);
    command.flag("--keep-sel", "do not set selectors to 00", options_.keep_selector);
    command.flag("--generic", "write types 22 and 23 as TYPEnn \\#, for Knot and NSD",
                 options_.generic);
}

Option& declare_max_removals(CommandLine& command, std::optional<RemovalLimit>& limit) {
    return command.option(
        "--max-removals", "N[%]", "refuse to remove more hosts than this",
        [&limit](std::string_view text) { return store(parse_removal_limit(text), limit); });
}

GeneratorOptions GeneratorFlags::finish(ZoneInputs& inputs, Reporter& reporter) {
    const auto& limit = publish_.max_removals;
    if (publish_.path == "-") {
        publish_.path.clear();
        if (publish_.show_changes || publish_.dry_run || limit)
            reporter.warning({},
                             "--changes, --dry-run and --max-removals have no effect with -o -");
    }
    options_.may_be_empty = limit && limit->allows_everything();
    inputs.source.output = publish_.path;
    options_.tree = inputs.finish(reporter);
    reporter.limit_repeats();
    inputs.source.hosts.qualifier.required = true;
    options_.hosts = inputs.source.hosts;
    for (const auto& server : servers_)
        options_.authority.servers.push_back(
            option_value("--ns", parse_name_server(server, options_.domain())));
    if (!mailbox_.empty())
        options_.authority.mailbox =
            option_value("--mailbox", parse_mailbox(mailbox_, options_.domain()));
    return options_;
}

} // namespace nsap
