#include "host_queries.h"
#include "import/sources.h"
#include "io/open_lines.h"
#include "lookup/annotate.h"

#include <unistd.h>

namespace nsap {
namespace {

constexpr Usage usage{"[@SERVER[:PORT]] [OPTION...] [NAME|ADDRESS|ID...]",
                      "Looks up the NSAP of a name, or the name of an NSAP or a system ID, in the "
                      "DNS or in files, and prints "
                      "ADDRESS<tab>NAME. With no operand and no -f, reads standard input.",
                      "nsaplookup @192.0.2.53 core1.example.net 49.0001.1921.6800.1002.00\n"
                      "nsaplookup @192.0.2.53 --verify -f hosts.txt\n"
                      "nsaplookup --hosts hosts.txt core1 1921.6800.2001\n"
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

struct Settings {
    LookupOptions lookups;
    HostQueryOptions queries;
    TreeOptions tree;
    Scope scope;
    std::vector<std::string> hosts;
    bool skip_empty = false;
    bool annotate = false;
    NameStyle style;
    Colour colour = Colour::automatic;
};

/// As in dig, the type says which way to look.
Result<void> set_type(std::string_view text, HostQueryOptions& options) {
    const auto type = parse_type(text);
    if (type != Type::nsap && type != Type::ptr && type != Type::nsap_ptr && type != Type::ns)
        return Problem{concat(quote(text), " is not NSAP, PTR or NS; dig asks for other types")};
    (type == Type::nsap ? options.forward
     : type == Type::ns ? options.name_servers
                        : options.reverse) = true;
    return ok;
}

/// The options whose effect depends on more than which others are given.
struct Conditional {
    const Option &style, &id_scheme, &align, &skip_empty, &column, &name_column;
};

Conditional declare_options(CommandLine& command, Settings& settings) {
    HostQueryOptions& queries = settings.queries;
    command.group("What to ask");
    Option& reverse =
        command.flag("-x,--reverse", "take each input as an address", queries.reverse);
    Option& forward = command.flag("--forward", "take each input as a name", queries.forward);
    Option& servers = command.flag("--ns", "list a zone's name servers and their addresses",
                                   queries.name_servers);
    Option& type =
        command.option("-t,--type", "TYPE", "NSAP, PTR or NS: as --forward, -x or --ns",
                       [&queries](std::string_view text) { return set_type(text, queries); });
    command.flag("--verify", "print only answers that hold both ways, and agree with the line",
                 queries.verify);
    command.repeatable("--area", "AREA", "seek system IDs, loopbacks and MAC addresses in AREA",
                       [&settings](std::string_view text) {
                           return store(parse_area(text), settings.scope.areas.emplace_back());
                       });
    command.option(
        "--domain", "DOMAIN", "the domain to try first for names with no dot",
        [&](std::string_view text) { return store(parse_domain(text), settings.scope.domain); });
    command.group("Answers from files");
    command.texts("--hosts", "FILE", "answer from any file or folder that nsapzone reads",
                  settings.hosts);
    const Option& skip_empty =
        declare_skip_empty(command, "--hosts files and rows", settings.skip_empty);
    command.group("Names in router output");
    Option& annotate = command.flag("--annotate", "copy text, adding the name after each address",
                                    settings.annotate);
    Option& replace = command.flag("--replace", "copy text, putting names in place of addresses",
                                   settings.style.replace);
    const Option& align =
        command.flag("--align", "keep columns in place, as at a terminal", settings.style.align);
    declare_colour(command, settings.colour);
    command.group("Output");
    Option& brief =
        command.flag("--short", "print the answer alone", queries.answer_only).also("+short");
    Option& rr = command.flag("--rr", "print the record", queries.records);
    Option& style = declare_style(command, queries.format);
    Option& upper = declare_upper(command, queries.format);
    const Option& selector = declare_selector(command, queries.selector);
    Option& within = declare_within(command, "answers", queries.within);
    const auto [json, column, name_column] = settings.lookups.declare(command);
    declare_long(command, queries.syntax);
    const Option& id_scheme = declare_id_scheme(command, queries.syntax);
    command.group("Reverse names");
    settings.tree.declare(command, "the reverse zone's prefix, where RFC 1348 names are split");

    reverse.excludes({forward, servers});
    forward.excludes({servers});
    brief.excludes({rr, json});
    rr.excludes({json});
    for (Option* copying : {&annotate, &replace})
        copying->excludes({forward, servers, type, rr, json, selector});
    for (Option* shaping : {&brief, &style, &upper, &within})
        shaping->ignored_with({annotate, replace});
    return {style, id_scheme, align, skip_empty, column, name_column};
}

void check_options(const Settings& settings, const Conditional& options, Reporter& reporter) {
    const HostQueryOptions& queries = settings.queries;
    if (queries.forward + queries.reverse + queries.name_servers > 1)
        throw Failure(Status::usage, "--type contradicts --forward, --reverse or --ns");
    const auto warn_if = [&reporter](bool dropped, const Option& option, std::string_view when) {
        if (dropped && option.given())
            reporter.warning({}, concat(option.name(), " has no effect ", when));
    };
    const Style style = queries.format.style;
    const bool has_files = !settings.hosts.empty();
    warn_if(queries.records && style != Style::zone && style != Style::generic, options.style,
            "with --rr, unless it is generic");
    warn_if(!has_files && settings.scope.areas.empty(), options.id_scheme, "without --area");
    warn_if(!has_files, options.skip_empty, "without --hosts");
    for (const Option* column : {&options.column, &options.name_column})
        warn_if(!has_files && settings.annotate, *column, "on free text without --hosts");
    warn_if(!settings.annotate, options.align, "without --annotate or --replace");
    if (!settings.annotate && settings.colour == Colour::always)
        reporter.warning({}, "--color has no effect without --annotate or --replace");
}

void read_hosts(Settings& settings, const ReverseTree& tree, HostsIndex& index) {
    SourceOptions sources;
    sources.hosts.syntax = settings.queries.syntax;
    if (settings.scope.areas.size() > 1) // nothing says which of them a bare ID is in
        sources.hosts.syntax.area.reset();
    sources.hosts.qualifier.domain = settings.scope.domain;
    sources.tree = tree.without_origin();
    sources.skip_empty = settings.skip_empty;
    // Then no other input has columns.
    if (settings.annotate || settings.lookups.inputs.are_lone_words())
        sources.table.columns = std::exchange(settings.lookups.columns, {});
    ZoneListener deaf;
    read_sources(settings.hosts, sources, index, deaf);
    index.build();
}

void annotate(Tool& tool, const Settings& settings, const NsapLookup& lookup, Resolver* resolver) {
    NameStyle style = settings.style;
    style.align = style.align || isatty(STDOUT_FILENO) == 1;
    style.colour = is_wanted(settings.colour);
    Window window(resolver, tool.out, tool.reporter, Progress::hidden);
    Annotator annotator(lookup, style, settings.queries.verify, window, tool.out, tool.reporter);
    drain_after(window, [&] {
        settings.lookups.inputs.for_each(
            tool.reporter, [&window](int fd) { window.wait_for_input(fd); },
            [&](LineReader& lines) {
                say_if_waiting(lines, "text", tool.reporter);
                annotator.annotate(lines);
            });
    });
}

void nsaplookup(Tool& tool) {
    Settings settings;
    CommandLine command(tool, usage);
    const Conditional conditional = declare_options(command, settings);
    command.parse();
    HostQueryOptions& options = settings.queries;
    const ReverseTree tree = settings.tree.make(options.syntax);
    settings.annotate = settings.annotate || settings.style.replace;
    if (!settings.scope.areas.empty())
        options.syntax.area = settings.scope.areas.front();
    if (settings.hosts.empty())
        settings.hosts = hosts_from_environment();
    check_options(settings, conditional, tool.reporter);

    const ResolverOptions& servers = settings.lookups.resolver;
    const bool has_files = !settings.hosts.empty();
    const bool asks_dns = !has_files || servers.names_server() || options.name_servers;
    const auto resolver = asks_dns ? servers.make_resolver(tool.reporter) : nullptr;
    if (!asks_dns)
        servers.warn_unused(tool.reporter, "--hosts");
    HostsIndex index(tool.reporter);
    if (has_files)
        read_hosts(settings, tree, index);
    if (tool.reporter.status() == Status::failed)
        return;
    const NsapLookup lookup(has_files ? &index : nullptr, resolver.get(), tree, settings.scope);
    if (settings.annotate)
        return annotate(tool, settings, lookup, resolver.get());
    if (resolver)
        options.record_class = record_class_name(resolver->settings().query_class);
    HostQueries queries(lookup, options, settings.lookups.columns);
    run_lookups(tool, settings.lookups, resolver.get(), nsap_key_type(options.syntax),
                [&queries](TableReader& table, Query query, Window& window) {
                    queries.start(table, std::move(query), window);
                });
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) {
    return nsap::run_tool("nsaplookup", argc, argv, nsap::nsaplookup);
}
