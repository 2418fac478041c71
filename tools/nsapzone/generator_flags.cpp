#include "generator_flags.h"

#include <ctime>

namespace nsap {

GeneratorFlags::Handles GeneratorFlags::declare(CommandLine& command) {
    command.group("Replacing a file");
    const Option& output = command.text(
        "-o,--output", "FILE", "replace FILE safely, raising its serial if the records change",
        destination_.path);
    for (Option* of_the_file :
         {&command.flag("--changes", "print what changes in FILE", destination_.show_changes),
          &command.flag("--dry-run", "print what would change, and write nothing",
                        destination_.dry_run),
          &declare_max_removals(command),
          &command.flag("--force", "let -o overwrite a file that nsapzone did not write",
                        destination_.force)})
        of_the_file->ignored_without(output);
    command.group("The zone");
    const Handles handles{
        command.texts("--ns", "SERVER[=IP]", "a name server of the zone", servers_),
        command.text("--mailbox", "ADDRESS", "the contact in the SOA", mailbox_),
        command.option(
            "--serial", "SERIAL", "a number, date or unixtime", [this](std::string_view text) {
                return store(parse_serial(text, std::time(nullptr)), options_.authority.serial);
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

Option& GeneratorFlags::declare_max_removals(CommandLine& command) {
    return command.option("--max-removals", "N[%]", "refuse to remove more hosts than this",
                          [this](std::string_view text) {
                              return store(parse_removal_limit(text), destination_.max_removals);
                          });
}

GeneratorOptions GeneratorFlags::settle(ZoneInputs& inputs, Reporter& reporter) {
    const auto& limit = destination_.max_removals;
    if (destination_.path == "-") {
        destination_.path.clear();
        if (destination_.show_changes || destination_.dry_run || limit)
            reporter.warning({},
                             "--changes, --dry-run and --max-removals have no effect with -o -");
    }
    options_.may_be_empty = limit && limit->percent && limit->most == 100;
    inputs.source.output = destination_.path;
    options_.tree = inputs.settle(reporter);
    reporter.limit_repeats();
    options_.domain = inputs.source.hosts.qualifier.domain;
    inputs.source.hosts.qualifier.required = true;
    for (const auto& server : servers_)
        options_.authority.servers.push_back(
            option_value("--ns", parse_name_server(server, options_.domain)));
    if (!mailbox_.empty())
        options_.authority.mailbox =
            option_value("--mailbox", parse_mailbox(mailbox_, options_.domain));
    return options_;
}

} // namespace nsap
