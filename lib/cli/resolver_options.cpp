#include "cli/resolver_options.h"

#include "resolve/resolv_conf.h"

#include <unistd.h>

namespace nsap {
namespace {

constexpr const char* system_resolv_conf = "/etc/resolv.conf";

/// Reads digits with an optional decimal point. There is no sign, exponent or "nan".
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

Result<RecordClass> parse_query_class(std::string_view text) {
    const RecordClass found = parse_record_class(text).value_or(RecordClass::unstated);
    if (found == RecordClass::unstated || found == RecordClass::none || found == RecordClass::any)
        return Problem{
            concat(quote(text), " is not a class of records: write IN, CH, HS or CLASSn")};
    return found;
}

std::vector<Server> usable_addresses(const std::vector<Server>& named, Reporter& reporter) {
    std::vector<Server> servers;
    for (const Server& server : named)
        for (Server& numeric : resolve_server(server))
            add_server(std::move(numeric), servers, reporter, {});
    if (servers.empty())
        throw Failure(Status::failed, "no server is left to ask; check the interface after the %");
    return servers;
}

Duration seconds(double count) {
    return std::chrono::duration_cast<Duration>(std::chrono::duration<double>(count));
}

} // namespace

void ResolverOptions::declare(CommandLine& command) {
    command.group("Servers");
    options_ = {
        &command.texts("--server", "HOST", "ask HOST[:PORT], as @HOST does", servers),
        &command.number("-p,--port", "the port for servers that are given without one", 1,
                        UINT16_MAX, port_),
        &command.flag("-v,--verbose", "show each question, server, reply code and time", verbose_),
        &command.flag("--tcp", "ask over TCP from the start", tcp_).also("+tcp"),
        &command.option(
            "--timeout", "SECONDS", "how long to wait for each reply (default 2)",
            [this](std::string_view text) { return store(parse_decimal(text), timeout_); }),
        &command.number("--tries", "how often to try each server (default 3)", 1, 100, tries_),
        &command.number("--jobs", "run at most N lookups at once (default 64)", 1, 1024, jobs_),
        &command.option(
            "--rate", "N", "send at most N queries in a second",
            [this](std::string_view text) { return store(parse_decimal(text), rate_); }),
        &command.text("--resolv-conf", "FILE", "take servers and the search list from FILE",
                      resolv_conf_),
        &command.option(
            "-c,--class", "CLASS", "ask in IN (the default), CH, HS or CLASSn",
            [this](std::string_view text) { return store(parse_query_class(text), class_); }),
    };
}

void ResolverOptions::warn_unused(Reporter& reporter, std::string_view with) const {
    for (const Option* option : options_)
        if (option->given())
            reporter.warning({}, concat(option->name(), " has no effect with ", with));
    if (!servers.empty() && !options_[0]->given())
        reporter.warning({}, concat(quote(servers[0]), " has no effect with ", with));
}

bool ResolverOptions::names_server() const {
    return names_server_explicitly() || !environment("NSAP_SERVER").empty();
}

std::unique_ptr<Resolver> ResolverOptions::make_resolver(Reporter& reporter) const {
    const auto port = static_cast<uint16_t>(port_.value_or(53));
    std::vector<Server> named;
    for (const auto& text : servers)
        named.push_back(option_value("server", parse_server(text, port)));
    std::string listed = servers.empty() ? environment("NSAP_SERVER") : "";
    std::replace(listed.begin(), listed.end(), ',', ' ');
    for (auto rest = trim(listed); !rest.empty();)
        named.push_back(option_value("NSAP_SERVER", parse_server(take_word(rest), port)));

    ResolverSettings settings;
    if (!resolv_conf_.empty() || named.empty()) {
        ResolvConf conf(reporter, port, named.empty());
        if (!resolv_conf_.empty() || access(system_resolv_conf, F_OK) == 0)
            conf.read(resolv_conf_.empty() ? system_resolv_conf : resolv_conf_);
        settings = conf.settings(ResolverEnvironment::of_process());
    }
    if (!named.empty())
        settings.servers = usable_addresses(named, reporter);

    settings.timeout = timeout_ ? seconds(*timeout_) : settings.timeout;
    settings.interval = rate_ ? seconds(1 / *rate_) : Duration();
    settings.tries = tries_.value_or(settings.tries);
    settings.jobs = jobs_.value_or(settings.jobs);
    settings.query_class = class_;
    settings.tcp = settings.tcp || tcp_;
    Resolver::Trace trace;
    if (verbose_)
        trace = [&reporter](const std::string& event) { reporter.error({}, event, Status::ok); };
    auto transport = make_cares_transport(settings.servers, class_);
    return std::make_unique<Resolver>(std::move(settings), std::move(transport), std::move(trace));
}

} // namespace nsap
