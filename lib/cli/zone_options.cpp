#include "cli/zone_options.h"

#include <ctime>

namespace nsap {

void ZoneInputs::declare_operands(CommandLine& command) {
    command.operands([this](std::string_view text) { operands.emplace_back(text); });
    command.texts("-f,--file", "FILE", "read FILE, as an operand does", operands);
    declare_domain(command, source.hosts.qualifier.domain);
}

void ZoneInputs::declare(CommandLine& command) {
    declare_operands(command);
    std::string kinds;
    for (const FileKind& kind : file_kinds())
        kinds += concat(kinds.empty() ? "" : " ", kind.name);
    command.one_of("--input", "what the files are, if their content misleads", kinds,
                   [this](size_t position) { source.kind = &file_kinds()[position]; });
    command.flag("--no-include", "refuse $INCLUDE", no_include_);
    declare_column(command, source.table.columns);
    declare_name_column(command, source.table.columns);
    declare_syntax(command, source.hosts.syntax);
}

ReverseTree ZoneInputs::settle() {
    if (operands.empty())
        operands.emplace_back("-");
    source.includes = no_include_ ? Includes::refuse : Includes::follow;
    ReverseTree tree = tree_options.make(source.hosts.syntax);
    source.tree = tree.without_origin();
    return tree;
}

void GeneratorFlags::declare(CommandLine& command) {
    command.text("-o,--output", "FILE",
                 "replace FILE safely, raising its serial if the records change",
                 options_.destination.path);
    command.flag("--force", "let -o overwrite any file", options_.destination.force);
    command.texts("--ns", "SERVER[=IP]", "a name server of the zone", servers_);
    command.text("--mailbox", "ADDRESS", "the contact in the SOA", mailbox_);
    command.option(
        "--serial", "SERIAL", "a number, date or unixtime", [this](std::string_view text) {
            return store(parse_serial(text, std::time(nullptr)), options_.authority.serial);
        });
    declare_ttl(command, "the TTL of the records", options_.authority.ttl);
    command.flag("--keep-sel", "do not set selectors to 00", options_.keep_selector);
    command.flag("--generic", "write types 22 and 23 as TYPEnn \\#, for Knot and NSD",
                 options_.generic);
}

GeneratorOptions GeneratorFlags::settle(ZoneInputs& inputs) {
    options_.tree = inputs.settle();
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
