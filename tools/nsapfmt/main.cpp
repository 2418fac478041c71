#include "address/parts.h"
#include "format_filter.h"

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
    Colour colour = Colour::automatic;
    command.group("Output");
    declare_style(command, options.format);
    declare_upper(command, options.format);
    declare_selector(command, options.selector);
    command.group("Meaning");
    Option& get = command.one_of("--get", "print one part", parts, [&](size_t position) {
        std::string_view rest = parts;
        for (size_t i = 0; i <= position; ++i)
            options.part = take_word(rest);
    });
    const Option& explain =
        command.flag("--explain", "show every field and what it means", options.explain);
    const Option& json = command.flag("--json", "the same, as one object a line", options.json);
    get.excludes({explain, json});
    declare_colour(command, colour).ignored_with({json}).ignored_without(explain);
    const auto [invalid, column] = filter.declare(command);
    const Option& name_column = declare_name_column(command, filter.columns);
    Option& extracts = command.flag("--extract", "print every address in free text", extract);
    declare_long(command, options.syntax).ignored_with({extracts});
    extracts.excludes({column, name_column, declare_area(command, options.syntax)});
    invalid.ignored_with({extracts});
    declare_id_scheme(command, options.syntax);
    command.parse();
    options.colour = options.explain && is_wanted(colour);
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
