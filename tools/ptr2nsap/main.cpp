#include "address_filter.h"

namespace nsap {
namespace {

constexpr Usage usage{
    "[OPTION...] [LINE...]",
    "Replaces the reverse name in each line with its NSAP. Reads names under "
    "NSAP.INT, NSAP and nsap-in-addr.arpa. With no LINE and no -f, reads standard "
    "input.",
    "ptr2nsap 1.0.0.0.9.4.nsap.int.\n"
    "ptr2nsap --origin 49.0001 0.0.1.0.0.1.0.0.8.6.1.2.9.1\n"
    "nsap2ptr -f hosts.txt | ptr2nsap --style hex\n"};

void ptr2nsap(Tool& tool) {
    FilterOptions filter;
    TreeOptions tree_options;
    AddressFormat format;
    AddressSyntax syntax;
    CommandLine command(tool, usage);
    command.group("Names");
    tree_options.declare(command, "the prefix or reverse name that relative names are under");
    command.group("Output");
    declare_style(command, format);
    declare_upper(command, format);
    filter.declare(command);
    declare_long(command, syntax);
    command.parse();

    const ReverseTree tree = tree_options.make(syntax);
    ToAddressFilter(tool, filter, syntax, tree, format).run(reverse_name_key_type(tree));
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("ptr2nsap", argc, argv, nsap::ptr2nsap); }
