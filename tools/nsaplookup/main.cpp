#include "host_queries.h"
#include "lookup/annotate.h"
#include "source/sources.h"

#include <unistd.h>

namespace nsap {
namespace {

constexpr Usage usage{
    "[@SERVER[:PORT]] [OPTION...] [NAME|ADDRESS...]",
    "Looks up the NSAP of a name, or the name of an NSAP, in the DNS or in files, and prints "
    "ADDRESS<tab>NAME. With no operand and no -f, reads standard input.",
    "nsaplookup @192.0.2.53 core1.example.net 49.0001.1921.6800.1002.00\n"
    "nsaplookup @192.0.2.53 --verify -f hosts.txt\n"
    "nsaplookup --hosts hosts.txt core1\n"
    "nsaplookup --annotate --hosts hosts.txt -f trace.txt\n"};

/// NSAP_HOSTS is one file, or several with colons between them.
std::vector<std::string> hosts_from_environment() {
    const std::string list = environment("NSAP_HOSTS");
    if (access(list.c_str(), F_OK) == 0)
        return {list};
    std::vector<std::string> paths;
    for (std::string_view rest = list; !rest.empty();)
        if (const auto path = take_until(rest, ':'); !path.empty())
            paths.emplace_back(path);
    return paths;
}

void nsaplookup(Tool& tool) {
    LookupOptions lookups;
    HostQueryOptions options;
    TreeOptions tree_options;
    SourceOptions sources;
    std::vector<std::string> hosts;
    bool annotate = false;
    bool replace = false;
    CommandLine command(tool, usage);
    command.group("What to ask");
    Option& reverse =
        command.flag("-x,--reverse", "take each input as an address", options.reverse);
    Option& forward = command.flag("--forward", "take each input as a name", options.forward);
    Option& servers = command.flag("--ns", "list a zone's name servers and their addresses",
                                   options.name_servers);
    command.flag("--verify", "print only answers that also hold the other way", options.verify);
    command.texts("--hosts", "FILE",
                  "answer from a table, zone, configuration or list of IS-IS host names", hosts);
    declare_domain(command, sources.hosts.qualifier.domain);
    command.group("Names in router output");
    Option& annotates =
        command.flag("--annotate", "copy text, adding the name after each address", annotate);
    Option& replaces =
        command.flag("--replace", "copy text, putting names in place of addresses", replace);
    command.group("Output");
    Option& brief =
        command.flag("--short", "print the answer alone", options.answer_only).also("+short");
    Option& rr = command.flag("--rr", "print the record", options.records);
    declare_style(command, options.format);
    declare_upper(command, options.format);
    const Option& selector = declare_selector(command, options.selector);
    const Option& json = lookups.declare(command).json;
    declare_long(command, options.syntax);
    declare_area(command, options.syntax);
    declare_id_scheme(command, options.syntax);
    command.group("Reverse names");
    tree_options.declare(command, "the reverse zone's prefix, where RFC 1348 names are split");
    reverse.excludes({forward, servers});
    forward.excludes({servers});
    brief.excludes({rr, json});
    rr.excludes({json});
    for (Option* copying : {&annotates, &replaces})
        copying->excludes({forward, servers, rr, json, selector});
    command.parse();

    const ReverseTree tree = tree_options.make(options.syntax);
    if (hosts.empty())
        hosts = hosts_from_environment();
    const bool asks_dns = hosts.empty() || lookups.resolver.names_server() || options.name_servers;
    const auto resolver = asks_dns ? lookups.resolver.make_resolver(tool.reporter) : nullptr;
    HostsIndex index(tool.reporter);
    sources.hosts.syntax = options.syntax;
    sources.tree = tree.without_origin();
    if (annotate || replace) // then no other input has columns
        sources.table.columns = lookups.columns;
    ZoneListener deaf;
    read_sources(hosts, sources, index, deaf);
    if (tool.reporter.status() == Status::failed)
        return;
    index.build();
    const NsapLookup lookup(hosts.empty() ? nullptr : &index, resolver.get(), tree);

    if (annotate || replace) {
        Window window(resolver.get(), tool.out, tool.reporter, Progress::hidden);
        Annotator annotator(lookup, {options.syntax.area, replace, options.verify}, window);
        drain_after(window, [&] {
            lookups.inputs.for_each(
                tool.reporter, [&window](int fd) { window.wait_for_input(fd); },
                [&annotator](LineReader& lines) { annotator.annotate(lines); });
        });
        return;
    }
    const HostQueries queries(lookup, options, lookups.columns);
    run_lookups(tool, lookups, resolver.get(), nsap_subject(options.syntax),
                [&queries](TableReader& table, Query query, Window& window) {
                    queries.start(table, std::move(query), window);
                });
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) {
    return nsap::run_tool("nsaplookup", argc, argv, nsap::nsaplookup);
}
