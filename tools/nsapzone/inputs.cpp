#include "inputs.h"

#include "import/detect.h"

namespace nsap {

void ZoneInputs::declare_operands(CommandLine& command) {
    command.group("Input");
    command.operands([this](std::string_view text) { operands.emplace_back(text); });
    command.texts("-f,--file", "FILE", "read FILE, as an operand does", operands);
    declare_domain(command, source.hosts.qualifier.domain);
}

void ZoneInputs::declare(CommandLine& command, std::string_view origin_help) {
    declare_reading(command);
    command.group("Choosing hosts");
    declare_within(command, "hosts", source.hosts.within);
    declare_outside(command, "hosts", source.hosts.outside);
    command.texts("--exclude", "PATTERN", "leave out the hosts whose full name matches",
                  source.hosts.excluded);
    declare_tree_and_messages(command, origin_help);
}

void ZoneInputs::declare_for_all_hosts(CommandLine& command) {
    declare_reading(command);
    declare_tree_and_messages(command, "");
}

void ZoneInputs::declare_reading(CommandLine& command) {
    declare_operands(command);
    declare_ignore(command, source.ignored);
    std::string kinds;
    for (const FileFormat& kind : file_formats())
        kinds += concat(kinds.empty() ? "" : " ", kind.name);
    command.one_of("--input", "the format of the files, instead of detecting it", kinds,
                   [this](size_t position) { source.format = &file_formats()[position]; });
    command.flag("--no-include", "refuse $INCLUDE", no_include_);
    declare_column(command, source.table.columns);
    declare_name_column(command, source.table.columns);
    declare_delimiter(command, source.table.columns);
    declare_host_path(command, source.host_path);
    command.flag("--name-maps", "make hosts of the name maps in configurations",
                 source.hosts.name_maps);
    declare_skip_empty(command, "files and rows", source.skip_empty);
    declare_long(command, source.hosts.syntax);
    declare_area(command, source.hosts.syntax);
    declare_id_scheme(command, source.hosts.syntax);
}

void ZoneInputs::declare_tree_and_messages(CommandLine& command, std::string_view origin_help) {
    command.group("Reverse names");
    tree_options_.declare(command, origin_help);
    command.group("Messages");
    command.flag("-v,--verbose", "say how each file was read, or why it was skipped",
                 source.verbose);
    command.flag("-q,--quiet", "print no notices", quiet_);
}

void ZoneInputs::declare_strict(CommandLine& command, std::string_view effect) {
    command.flag("--strict", concat("treat each warning as an error", effect), strict_);
}

ReverseTree ZoneInputs::finish(Reporter& reporter) {
    if (strict_)
        reporter.treat_warnings_as_errors();
    if (quiet_)
        reporter.silence_notices();
    if (source.table.columns.delimiter) {
        if (source.format != nullptr && source.format != &file_format(FormatId::table))
            throw Failure(Status::usage, concat("--delimiter and --input ", source.format->name,
                                                " do not go together (see --help)"));
        source.format = &file_format(FormatId::table);
    }
    if (operands.empty())
        operands.emplace_back("-");
    source.includes = no_include_ ? Includes::refuse : Includes::follow;
    ReverseTree tree = tree_options_.make(source.hosts.syntax);
    source.tree = tree.without_origin();
    return tree;
}

} // namespace nsap
