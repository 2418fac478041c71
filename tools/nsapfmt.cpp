#include "address/parts.h"
#include "cli/format_filter.h"

#include <unistd.h>

namespace nsap {
namespace {

constexpr Usage usage{"[OPTION...] [LINE...]",
                      "Rewrites the NSAP in each line in one style, and keeps the rest of the "
                      "line. With no LINE and no -f, reads standard input.",
                      "nsapfmt 49000119216800100100\n"
                      "nsapfmt --style zone -f hosts.txt\n"
                      "nsapfmt --area 49.0001 192.168.1.1\n"
                      "nsapfmt --explain 47000580005a0000000001e133ffffff00016206\n"};

void nsapfmt(Tool& tool) {
    FilterOptions filter;
    FormatOptions options;
    bool extract = false;
    const std::string parts = part_names();
    CommandLine command(tool, usage);
    declare_format(command, options.format);
    declare_selector(command, options.selector);
    command.one_of("--get", "print one part", parts, [&](size_t position) {
        std::string_view rest = parts;
        for (size_t i = 0; i <= position; ++i)
            options.part = take_word(rest);
    });
    command.flag("--explain", "show every field and what it means", options.explain);
    command.flag("--json", "the same, as one object a line", options.json);
    command.flag("--extract", "print every address in free text", extract);
    filter.declare(command);
    declare_name_column(command, filter.columns);
    declare_syntax(command, options.syntax);
    command.parse();
    command.forbid_with("--get", "--explain --json");
    command.forbid_with("--extract", "--column --name-column --area");
    options.colour = options.explain && isatty(STDOUT_FILENO) == 1 &&
                     environment("NO_COLOR").empty() && environment("TERM") != "dumb";
    options.explain = options.explain && !options.json;

    FormatFilter formatter(tool, options);
    if (extract)
        formatter.extract(filter.inputs);
    else
        formatter.run(filter, nsap_subject(options.syntax));
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("nsapfmt", argc, argv, nsap::nsapfmt); }
