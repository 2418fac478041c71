#include "cli/lookups.h"

#include "dns/host_name.h"

#include <unistd.h>

namespace nsap {
namespace {

constexpr const char* system_resolv_conf = "/etc/resolv.conf";

/// Digits with a point at most: no sign, exponent or "nan".
Result<double> parse_decimal(std::string_view text) {
    constexpr double least = 0.001;
    constexpr uint32_t most = 10'000'000;
    auto fraction = text;
    const auto whole = take_until(fraction, '.');
    const auto units = whole.empty() ? 0 : parse_number(whole, most);
    double value = units.value_or(0);
    double scale = 1;
    for (const char digit : fraction)
        value += (digit - '0') * (scale /= 10);
    if (!units || (!fraction.empty() && !all_digits(fraction)) || value < least * 0.999)
        return Problem{concat(quote(text), " is not a number from 0.001 to ", most)};
    return value;
}

Duration seconds(double count) {
    return std::chrono::duration_cast<Duration>(std::chrono::duration<double>(count));
}

Progress progress_mode(bool interactive) {
    if (interactive || isatty(STDERR_FILENO) == 0)
        return Progress::hidden;
    return isatty(STDOUT_FILENO) == 1 ? Progress::shown_among_results : Progress::shown;
}

} // namespace

void LookupOptions::declare(CommandLine& command) {
    inputs.declare(command, &servers_);
    declare_column(command, columns);
    declare_name_column(command, columns);
    command.flag("--json", "print one object for each input, failures included", json);
    command.texts("--server", "HOST", "ask HOST[:PORT], as @HOST does", servers_);
    command.number("-p,--port", "the port of servers that name none", 1, UINT16_MAX, port_);
    command.text("--resolv-conf", "FILE", "take servers and the search list from FILE",
                 resolv_conf_);
    command.option("--timeout", "SECONDS", "the wait for each try (default 2)",
                   [this](std::string_view text) { return store(parse_decimal(text), timeout_); });
    command.number("--tries", "the tries for each server (default 3)", 1, 100, tries_);
    command.number("--jobs", "the most lookups at once (default 64)", 1, 1024, jobs_);
    command.option("--rate", "N", "the most queries in a second",
                   [this](std::string_view text) { return store(parse_decimal(text), rate_); });
    command.flag("--tcp", "ask over TCP from the start", tcp_);
    command.flag("-v,--verbose", "show each question, server, reply code and time", verbose_);
}

bool LookupOptions::names_server() const {
    return !servers_.empty() || !resolv_conf_.empty() || !environment("NSAP_SERVER").empty();
}

std::unique_ptr<Resolver> LookupOptions::make_resolver(Reporter& reporter) const {
    const auto port = static_cast<uint16_t>(port_.value_or(53));
    std::vector<Server> named;
    for (const auto& text : servers_)
        named.push_back(option_value("server", parse_server(text, port)));
    std::string listed = servers_.empty() ? environment("NSAP_SERVER") : "";
    std::replace(listed.begin(), listed.end(), ',', ' ');
    for (auto rest = trim(listed); !rest.empty();)
        named.push_back(option_value("NSAP_SERVER", parse_server(take_word(rest), port)));

    ResolverSettings settings;
    if (!resolv_conf_.empty())
        read_resolv_conf(resolv_conf_, port, settings);
    else if (named.empty() && access(system_resolv_conf, F_OK) == 0)
        read_resolv_conf(system_resolv_conf, port, settings);
    if (!named.empty())
        settings.servers.clear();
    for (const Server& server : named)
        for (Server& numeric : resolve_server(server))
            settings.servers.push_back(std::move(numeric));
    if (settings.servers.empty())
        settings.servers.push_back({"127.0.0.1", port}); // as resolv.conf(5) has it

    settings.timeout = timeout_ ? seconds(*timeout_) : settings.timeout;
    settings.interval = rate_ ? seconds(1 / *rate_) : Duration();
    settings.tries = tries_.value_or(settings.tries);
    settings.jobs = jobs_.value_or(settings.jobs);
    settings.tcp = settings.tcp || tcp_;
    Resolver::Trace trace;
    if (verbose_)
        trace = [&reporter](const std::string& event) { reporter.error({}, event, Status::ok); };
    auto transport = make_cares_transport(settings.servers);
    return std::make_unique<Resolver>(std::move(settings), std::move(transport), std::move(trace));
}

Outcome Query::outcome(const Verdict& verdict, std::string lines,
                       const std::vector<JsonObject>& objects) const {
    if (!json)
        return {std::move(lines), verdict ? "" : concat(quote(text), ": ", verdict.reason), place,
                verdict.status()};
    JsonObject object;
    object.add("query", text).add("status", verdict.name()).add("answers", objects);
    if (verdict.rcode)
        object.add("rcode", rcode_name(*verdict.rcode));
    if (!verdict)
        object.add("message", verdict.reason);
    return {object.line(), "", place, verdict.status()};
}

Outcome Query::invalid(const Problem& problem) const {
    return json ? outcome({Verdict::invalid, problem.message}, "", {})
                : Outcome{"", problem.message, place, Status::invalid};
}

void drain_after(Window& window, const std::function<void()>& read) {
    try {
        read();
    } catch (const Failure&) {
        if (!window.is_broken())
            window.drain();
        throw;
    }
    window.drain();
}

void run_lookups(Tool& tool, const LookupOptions& options, Resolver* resolver,
                 const Subject& subject, const StartLookup& start) {
    const bool interactive = options.inputs.is_standard_input() && isatty(STDIN_FILENO) == 1;
    Window window(resolver, tool.out, tool.reporter, progress_mode(interactive));
    const auto wait = [&](int fd) {
        if (!interactive)
            return window.wait_for_input(fd);
        window.drain();
        tool.reporter.prompt(concat(tool.name, "> "));
    };
    const TableOptions table_options{options.columns, Titles::in_regular_files};
    drain_after(window, [&] {
        options.inputs.for_each(tool.reporter, wait, [&](LineReader& lines) {
            TableReader table(lines, subject, table_options);
            for (Row row; table.next(row);) {
                const Query query{"", row.place, options.json};
                if (row.kind == Row::Kind::data && table.key())
                    start(table, query, window);
                else if (row.kind == Row::Kind::data)
                    window.add(Query{std::string(row.text), row.place, options.json}.invalid(
                        table.key().problem()));
                else if (row.kind == Row::Kind::blank && lines.is_operand() && row.place.line == 1)
                    window.add(query.invalid({"an operand is empty"}));
            }
        });
    });
    if (interactive)
        tool.reporter.prompt("\n");
}

Result<std::string_view> name_to_ask(TableReader& table, const Cell& key, const Columns& columns) {
    const bool chosen = columns.key.number != 0 || !columns.key.header.empty();
    const bool elsewhere = table.knows_name_column()
                               ? !table.is_name_cell(key)
                               : key.column != 0 || !is_host_name(key.text) || all_digits(key.text);
    auto name = elsewhere && !(chosen && is_host_name(key.text)) ? table.name(nullptr) : key.text;
    if (!name && !key.text.empty() && !table.knows_name_column())
        name = key.text;
    return !name || is_host_name(*name) ? name : not_a_host_name(*name);
}

} // namespace nsap
