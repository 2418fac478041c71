#include "settings.h"

#include "import/sources.h"

#include <unistd.h>

namespace nsap {
namespace {

constexpr Usage usage{
    "[@SERVER[:PORT]] [OPTION...] [NAME|ADDRESS|ID...]",
    "Looks up the NSAP of a name, or the name of an NSAP or a system ID. Answers "
    "come from the DNS or from files, and are printed as ADDRESS<tab>NAME. With "
    "no operand and no -f, it reads standard input, or prompts at a terminal.",
    "nsaplookup @192.0.2.53 core1.example.net 49.0001.1921.6800.1002.00\n"
    "nsaplookup @192.0.2.53 --verify '49.0001.1921.6800.1001.00 core1'\n"
    "nsaplookup --hosts hosts.txt core1 1921.6800.2001\n"
    "nsaplookup --annotate --hosts hosts.txt -f trace.txt\n",
    "--file --reverse --short --append --hosts --area --verify --annotate --verbose"};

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

/// Values that become settings only when the whole command line is known.
struct PendingOptions {
    TreeOptions tree;
    std::vector<Address> areas;
    Colour colour = Colour::automatic;
};

/// As in dig, the type says which way to look.
Result<void> set_type(std::string_view text, HostQueryOptions& options) {
    const auto type = parse_type(text);
    if (type != Type::nsap && type != Type::ptr && type != Type::nsap_ptr && type != Type::ns)
        return Problem{concat(quote(text), " is not NSAP, PTR or NS; use dig for other types")};
    if (type == Type::nsap)
        options.forward = true;
    else if (type == Type::ns)
        options.name_servers = true;
    else
        options.reverse = true;
    return ok;
}

/// The options whose effect depends on more than which others are given.
struct CheckedOptions {
    const Option &style, &id_scheme, &align, &skip_empty, &host_path, &ignore, &column,
        &name_column;
};

CheckedOptions declare_options(CommandLine& command, LookupSettings& settings,
                               PendingOptions& pending) {
    HostQueryOptions& queries = settings.queries;
    command.group("What to ask");
    Option& reverse =
        command.flag("-x,--reverse", "take each input as an address", queries.reverse);
    Option& forward = command.flag("--forward", "take each input as a name", queries.forward);
    Option& servers = command.flag("--ns", "list a zone's name servers and their addresses",
                                   queries.name_servers);
    Option& type =
        command.option("-t,--type", "TYPE", "NSAP, PTR or NS; the same as --forward, -x or --ns",
                       [&queries](std::string_view text) { return set_type(text, queries); });
    command.flag("--verify", "check each answer in both directions, and against the line",
                 queries.verify);
    command.repeatable("--area", "AREA", "look for system IDs, loopbacks and MAC addresses in AREA",
                       [&](std::string_view text) {
                           return store(parse_area_option(text, command),
                                        pending.areas.emplace_back());
                       });
    command.option(
        "--domain", "DOMAIN", "the domain to try first for names with no dot",
        [&](std::string_view text) { return store(parse_domain(text), settings.defaults.domain); });
    command.group("Answers from files");
    command.texts("--hosts", "FILE", "answer from any file or folder that nsapzone reads",
                  settings.hosts);
    const Option& ignore = declare_ignore(command, settings.ignored);
    const Option& host_path = declare_host_path(command, settings.host_path);
    const Option& skip_empty =
        declare_skip_empty(command, "--hosts files and rows", settings.skip_empty);
    command.group("Names in router output");
    Option& annotate = command.flag("--annotate", "copy text, adding the name after each address",
                                    settings.annotate);
    Option& replace = command.flag("--replace", "copy text, putting names in place of addresses",
                                   settings.style.replace);
    const Option& align = command.flag(
        "--align", "keep columns in place (the default at a terminal)", settings.style.align);
    declare_colour(command, pending.colour);
    command.group("Output");
    Option& brief =
        command.flag("--short", "print only the answer", queries.answer_only).also("+short");
    Option& append = command.flag("--append", "copy each line, and add a cell with the answer",
                                  settings.lookups.append);
    Option& rr = command.flag("--rr", "print each answer as a DNS record", queries.records);
    Option& style = declare_style(command, queries.format);
    Option& upper = declare_upper(command, queries.format);
    const Option& selector = declare_selector(command, queries.selector);
    Option& within = declare_within(command, "answers", queries.within);
    const auto [json, column, name_column, delimiter] = settings.lookups.declare(command);
    declare_long(command, queries.syntax);
    const Option& id_scheme = declare_id_scheme(command, queries.syntax);
    command.group("Reverse names");
    pending.tree.declare(command, "the reverse zone's prefix, where RFC 1348 names are split");

    reverse.excludes({forward, servers});
    forward.excludes({servers});
    brief.excludes({rr, json});
    append.excludes({rr, json});
    rr.excludes({json});
    for (Option* copying : {&annotate, &replace})
        copying->excludes({forward, servers, type, rr, json, selector, append, delimiter});
    for (Option* shaping : {&brief, &style, &upper, &within})
        shaping->ignored_with({annotate, replace});
    return {style, id_scheme, align, skip_empty, host_path, ignore, column, name_column};
}

void check_options(const LookupSettings& settings, const CheckedOptions& options, Colour colour,
                   Reporter& reporter) {
    const HostQueryOptions& queries = settings.queries;
    if (queries.forward + queries.reverse + queries.name_servers > 1)
        throw Failure(Status::usage,
                      "--type contradicts --forward, --reverse or --ns; give only one");
    const auto warn_if = [&reporter](bool dropped, const Option& option, std::string_view when) {
        if (dropped && option.given())
            reporter.warning({}, concat(option.name(), " has no effect ", when));
    };
    const AddressStyle style = queries.format.style;
    const bool has_files = settings.uses_files();
    const bool writes_names = settings.annotate || settings.lookups.is_interactive();
    warn_if(queries.records && style != AddressStyle::zone && style != AddressStyle::generic,
            options.style, "with --rr, unless it is generic");
    warn_if(!has_files && settings.defaults.areas.empty(), options.id_scheme, "without --area");
    for (const Option* option : {&options.skip_empty, &options.host_path, &options.ignore})
        warn_if(!has_files, *option, "without --hosts");
    for (const Option* column : {&options.column, &options.name_column})
        warn_if(!has_files && settings.annotate, *column, "on free text without --hosts");
    warn_if(!writes_names, options.align, "without --annotate or --replace");
    if (!writes_names && colour == Colour::always)
        reporter.warning({}, "--color has no effect without --annotate or --replace");
    if (queries.verify && has_files && settings.lookups.resolver.names_server_explicitly())
        reporter.warning({}, "the server is not asked about hosts that the --hosts files have; "
                             "to verify the server, leave out --hosts");
    if (!settings.uses_dns())
        settings.lookups.resolver.warn_unused(reporter, "--hosts");
}

} // namespace

void LookupSettings::set_areas(std::vector<Address> areas) {
    defaults.areas = std::move(areas);
    queries.syntax.area.reset();
    if (!defaults.areas.empty())
        queries.syntax.area = defaults.areas.front();
}

bool LookupSettings::uses_files() const {
    const bool verifies_server = queries.verify && lookups.resolver.names_server_explicitly();
    return !hosts.empty() && !(hosts_are_from_environment && verifies_server);
}

bool LookupSettings::uses_dns() const {
    return !uses_files() || lookups.resolver.names_server() || queries.name_servers;
}

LookupSettings read_lookup_settings(Tool& tool) {
    LookupSettings settings;
    PendingOptions pending;
    CommandLine command(tool, usage);
    const CheckedOptions checked = declare_options(command, settings, pending);
    command.parse();

    LookupOptions& lookups = settings.lookups;
    settings.tree = pending.tree.make(settings.queries.syntax);
    settings.set_areas(std::move(pending.areas));
    settings.queries.record_class = record_class_name(lookups.resolver.query_class());
    lookups.reads_names = settings.queries.verify;
    settings.annotate = settings.annotate || settings.style.replace;
    if (settings.annotate)
        lookups.inputs.expect_free_text();
    settings.style.align = settings.style.align || isatty(STDOUT_FILENO) == 1;
    settings.style.colour = is_wanted(pending.colour);
    if (settings.hosts.empty()) {
        settings.hosts = hosts_from_environment();
        settings.hosts_are_from_environment = true;
    }
    check_options(settings, checked, pending.colour, tool.reporter);
    // If the questions cannot be a table, the column options must be meant for the files.
    if (settings.uses_files() && !lookups.columns.delimiter &&
        (settings.annotate || lookups.inputs.are_lone_words()))
        settings.host_columns = std::exchange(lookups.columns, {});
    return settings;
}

std::unique_ptr<HostsIndex> read_hosts_files(const LookupSettings& settings, Reporter& reporter) {
    if (!settings.uses_files())
        return nullptr;
    SourceOptions sources;
    sources.hosts.syntax = settings.queries.syntax;
    // With several areas, nothing says which of them a bare system ID is in.
    if (settings.defaults.areas.size() > 1)
        sources.hosts.syntax.area.reset();
    sources.hosts.qualifier.domain = settings.defaults.domain;
    sources.tree = settings.tree.without_origin();
    sources.table.columns = settings.host_columns;
    sources.host_path = settings.host_path;
    sources.ignored = settings.ignored;
    sources.skip_empty = settings.skip_empty;
    auto index = std::make_unique<HostsIndex>(reporter);
    ZoneListener ignores_zones;
    read_sources(settings.hosts, sources, *index, ignores_zones);
    index->build();
    return index;
}

std::unique_ptr<Resolver> open_resolver(const LookupSettings& settings, Reporter& reporter) {
    return settings.uses_dns() ? settings.lookups.resolver.make_resolver(reporter) : nullptr;
}

} // namespace nsap
