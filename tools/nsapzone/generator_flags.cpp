#include "generator_flags.h"

#include <ctime>

namespace nsap {

GeneratorFlags::Handles GeneratorFlags::declare(CommandLine& command) {
    command.group("Replacing a file");
    const Option& output = command.text(
        "-o,--output", "FILE", "replace FILE safely, raising its serial if the records change",
        options_.destination.path);
    command.flag("--force", "let -o overwrite any file", options_.destination.force)
        .ignored_without(output);
    command.group("The zone");
    const Handles handles{
        command.texts("--ns", "SERVER[=IP]", "a name server of the zone", servers_),
        command.text("--mailbox", "ADDRESS", "the contact in the SOA", mailbox_),
        command.option(
            "--serial", "SERIAL", "a number, date or unixtime", [this](std::string_view text) {
                return store(parse_serial(text, std::time(nullptr)), options_.authority.serial);
            })};
    declare_ttl(command, "the TTL of the records", options_.authority.ttl);
    command.flag("--keep-sel", "do not set selectors to 00", options_.keep_selector);
    command.flag("--generic", "write types 22 and 23 as TYPEnn \\#, for Knot and NSD",
                 options_.generic);
    return handles;
}

GeneratorOptions GeneratorFlags::settle(ZoneInputs& inputs, Reporter& reporter) {
    options_.tree = inputs.settle(reporter);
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
