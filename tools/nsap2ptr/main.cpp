#include "name_filter.h"
#include "record_filter.h"

namespace nsap {
namespace {

constexpr Usage usage{"[OPTION...] [LINE...]",
                      "Replaces the NSAP in each line with its reverse name, or with --rr makes a "
                      "PTR record of the line. With no LINE and no -f, reads standard input.",
                      "nsap2ptr 49.0001.1921.6800.1001.00\n"
                      "nsap2ptr --suffix nsap.example.net 49.0001\n"
                      "nsap2ptr --rr --origin 49 --domain example.net -f hosts.txt\n"};

void nsap2ptr(Tool& tool) {
    FilterOptions filter;
    TreeOptions tree_options;
    PointerOptions options;
    AddressSyntax& syntax = options.hosts.syntax;
    bool records = false;
    CommandLine command(tool, usage);
    command.group("Names");
    tree_options.declare(command, "make names relative to this prefix or reverse name");
    command.group("Records");
    const Option& rr = command.flag("--rr", "write a record for each address and name", records);
    declare_domain(command, options.hosts.qualifier.domain).needs(rr);
    declare_ttl(command, "the TTL of the records", options.ttl).needs(rr);
    command.flag("--keep-sel", "do not set the selector of a record to 00", options.keep_selector)
        .ignored_without(rr);
    filter.declare(command);
    declare_name_column(command, filter.table.columns).ignored_without(rr);
    declare_skip_empty(command, "rows", options.skip_empty).needs(rr);
    declare_long(command, syntax);
    declare_area(command, syntax);
    const Option& scheme = declare_id_scheme(command, syntax);
    command.parse();
    if (scheme.given() && !syntax.area && !records)
        tool.reporter.warning({}, "--id-scheme has no effect without --area");
    options.hosts.qualifier.required = true;
    options.hosts.within = filter.within;
    options.hosts.outside = filter.outside;
    filter.table.use = records ? TableUse::hosts : TableUse::filter;

    const ReverseTree tree = tree_options.make(syntax);
    if (records)
        ToRecordFilter(tool, filter, options, tree).run(nsap_key_type(syntax));
    else
        ToNameFilter(tool, filter, syntax, tree).run(nsap_key_type(syntax));
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("nsap2ptr", argc, argv, nsap::nsap2ptr); }
