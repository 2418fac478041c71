#include "network_queries.h"

namespace nsap {
namespace {

constexpr Usage usage{
    "[@SERVER[:PORT]] [OPTION...] [ADDRESS|NAME|VALUE...]",
    "Looks up RFC 1101 data: the network and subnets of an IPv4 address, the networks of a name, "
    "or a yellow-pages mapping. With no operand and no -f, reads standard input.",
    "netlookup @192.0.2.53 128.9.2.17\n"
    "netlookup @192.0.2.53 --full isi.edu\n"
    "netlookup @192.0.2.53 --from TCP-port --to Number 23\n"
    "netlookup --rr '128.9.0.0/16 isi-net.isi.edu'\n",
    "--file --short --full --from --to --rr --verbose"};

Result<Name> parse_label(std::string_view text) {
    return is_host_name(text) ? Name::absolute(text) : not_a_host_name(text);
}

void netlookup(Tool& tool) {
    LookupOptions lookups;
    YellowPages pages;
    PlanOptions plan;
    std::string organisation;
    bool records = false;
    NetworkOutput output;
    CommandLine command(tool, usage);
    command.group("Output");
    Option& full = command.flag("--full", "give each network its own name, and its subnets' mask",
                                output.full);
    Option& brief =
        command.flag("--short", "print only the answer", output.answer_only).also("+short");
    const Option& json = lookups.declare(command).json;
    command.group("Yellow pages");
    Option& from = command.option(
        "--from", "TYPE", "the yellow-pages type of the input",
        [&pages](std::string_view text) { return store(parse_label(text), pages.from); });
    Option& to = command.option(
        "--to", "TYPE", "the yellow-pages type of the answer",
        [&pages](std::string_view text) { return store(parse_label(text), pages.to); });
    from.needs(to);
    to.needs(from);
    command
        .repeatable("--yp-origin", "DOMAIN", "where to look, in order; the default is YP",
                    [&pages](std::string_view text) {
                        return store(parse_domain(text), pages.origins.emplace_back());
                    })
        .needs(to);
    command.group("Writing records");
    Option& rr = command.flag("--rr", "write records for lines of NETWORK/LENGTH NAME", records);
    command
        .text("--org", "NAME", "with --rr, the organisation that holds the networks", organisation)
        .needs(rr);
    declare_domain(command, plan.qualifier.domain).needs(rr);
    declare_ttl(command, "the TTL of the records", plan.ttl).needs(rr);
    full.ignored_with({brief, from, rr});
    rr.excludes({json, brief, from});
    brief.excludes({json});
    command.parse();

    if (records)
        lookups.resolver.warn_unused(tool.reporter, rr.name());
    output.full = output.full && !output.answer_only;
    if (!organisation.empty())
        plan.organisation = option_value("--org", parse_label(organisation));
    if (pages.origins.empty())
        pages.origins.push_back(Name::trusted("YP"));
    if (records)
        write_network_records(tool, lookups, plan);
    else if (from.given())
        look_up_values(tool, lookups, pages, output.answer_only);
    else
        look_up_networks(tool, lookups, output);
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("netlookup", argc, argv, nsap::netlookup); }
