#include "zone/refresh.h"
#include "generator_flags.h"
#include "subcommands.h"

#include <cerrno>
#include <sys/stat.h>

namespace nsap {
namespace {

/// A row must say where its host came from, and that place must be there the next time too.
void check_source(const std::string& path, Reporter& reporter) {
    struct stat status {};
    const bool is_special =
        stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
    if (is_special || path == "-" || path == "/dev/stdin" || path.starts_with("/dev/fd/"))
        throw Failure(
            Status::usage,
            concat(quote(path), " cannot be a source of refresh; save its text in a file"));
    if (lstat(path.c_str(), &status) != 0 && (errno == ENOENT || errno == ENOTDIR))
        reporter.error({}, system_failure(path).what(), Status::failed);
}

} // namespace

void run_refresh(Tool& tool) {
    ZoneInputs inputs;
    RefreshOptions options;
    CommandLine command(
        tool,
        {"refresh [OPTION...] TABLE [ZONE=]FILE...",
         "Brings TABLE up to date with the hosts in the files, and prints the changes. A file that "
         "is faulty, such as a failed backup, keeps its old rows, if it has any. Make zones from "
         "TABLE.",
         "nsapzone refresh --strict hosts.tsv configs\n"
         "nsapzone refresh --dry-run --ignore '*.raw' hosts.tsv configs\n",
         "--dry-run --max-removals --ignore --domain --strict --verbose"});
    command.group("The table");
    command.flag("--dry-run", "print the changes, and write nothing", options.dry_run);
    declare_max_removals(command, options.max_removals);
    inputs.declare_for_all_hosts(command);
    inputs.declare_strict(command, " of its own file");
    command.operands([&](std::string_view text) {
        if (options.table.empty())
            options.table = text;
        else
            inputs.operands.emplace_back(text);
    });
    command.parse();
    if (options.table.empty() || options.table == "-" || inputs.operands.empty())
        throw Failure(Status::usage, "refresh needs the file of the table, and then its sources");
    inputs.source.output = options.table;
    inputs.finish(tool.reporter);
    tool.reporter.limit_repeats();

    const auto path_of = [&inputs](const std::string& operand) {
        return parse_operand(operand, inputs.source.tree).path;
    };
    for (const std::string& operand : inputs.operands)
        check_source(path_of(operand), tool.reporter);
    // A shell pattern such as * may match the table too.
    if (const FileIdentity table = identity_of(options.table))
        std::erase_if(inputs.operands, [&](const std::string& operand) {
            return identity_of(path_of(operand)) == table;
        });
    if (inputs.operands.empty())
        throw Failure(Status::usage, "refresh needs a source other than the table itself");
    if (tool.reporter.status() == Status::ok)
        refresh_table(options, inputs.operands, inputs.source, tool.reporter, tool.out);
}

} // namespace nsap
