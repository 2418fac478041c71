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
                      "nsapfmt --explain 47000580005a0000000001e133ffffff00016206\n",
                      "--file --delimiter --style --only --get --explain --extract"};

std::string known_parts() { return "address " + part_names(); }

Result<void> add_parts(std::string_view list, std::vector<std::string>& parts) {
    do {
        const auto part = trim(take_until(list, ','));
        if (const auto known = position_among(part, known_parts()); !known)
            return known.problem();
        parts.push_back(lower_case(part));
    } while (!list.empty());
    return ok;
}

void nsapfmt(Tool& tool) {
    FilterOptions filter;
    FormatOptions options;
    bool extract = false;
    CommandLine command(tool, usage);
    Colour colour = Colour::automatic;
    command.group("Output");
    const Option& style = declare_style(command, options.format);
    declare_upper(command, options.format);
    Option& selector = declare_selector(command, options.selector);
    command.group("Meaning");
    Option& get = command.option(
        "--get", "PARTS", "print parts, with commas between their names; one of: " + known_parts(),
        [&](std::string_view list) { return add_parts(list, options.parts); });
    const Option& explain =
        command.flag("--explain", "show every field and what it means", options.explain);
    const Option& json =
        command.flag("--json", "as --explain, but one JSON object for each line", options.json);
    get.excludes({explain, json});
    declare_colour(command, colour).ignored_with({json}).ignored_without(explain);
    const auto [invalid, column, delimiter] = filter.declare(command);
    const Option& name_column = declare_name_column(command, filter.table.columns);
    command.group("Free text");
    Option& extracts = command.flag("--extract", "print every address in free text", extract);
    selector.ignored_with(
        {command.flag("--ids", "with --extract, print every system ID", options.ids)
             .needs(extracts)});
    command.group("Input");
    declare_long(command, options.syntax).ignored_with({extracts});
    extracts.excludes({column, name_column, delimiter, declare_area(command, options.syntax)});
    invalid.ignored_with({extracts});
    const Option& scheme = declare_id_scheme(command, options.syntax);
    command.parse();
    const bool shows_address =
        options.parts.empty() || std::ranges::count(options.parts, "address") > 0;
    if (style.given() && options.format.style != AddressStyle::hex &&
        (options.ids || !shows_address))
        tool.reporter.warning({}, "--style has no effect on parts of an address, unless it is hex");
    if (scheme.given() && !options.syntax.area && !get.given() && !explain.given() && !json.given())
        tool.reporter.warning(
            {}, "--id-scheme has no effect without --area, --get, --explain or --json");
    options.colour = options.explain && is_wanted(colour);
    options.explain = options.explain && !options.json;
    if (extract)
        filter.inputs.expect_free_text();

    FormatFilter formatter(tool, filter, options);
    if (extract)
        formatter.extract();
    else
        formatter.run(nsap_key_type(options.syntax));
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("nsapfmt", argc, argv, nsap::nsapfmt); }
