#include "resolve/resolv_conf.h"

#include "io/line_reader.h"
#include "resolve/socket.h"

#include <unistd.h>

namespace nsap {
namespace {

void read_options(std::string_view options, ResolverSettings& settings) {
    for (auto option = take_word(options); !option.empty(); option = take_word(options)) {
        const auto name = take_until(option, ':');
        const auto number = parse_number(option, UINT32_MAX);
        // The bounds are those of resolv.conf(5).
        if (name == "ndots" && number)
            settings.search.ndots = std::min(*number, 15U);
        else if (name == "timeout" && number)
            settings.timeout = std::chrono::seconds(std::clamp(*number, 1U, 30U));
        else if (name == "attempts" && number)
            settings.tries = std::clamp(*number, 1U, 5U);
        else if (name == "use-vc")
            settings.tcp = true;
        else if (name == "rotate")
            settings.rotate = true;
        else if (name == "no-tld-query" || name == "no_tld_query")
            settings.search.top_level = false;
    }
}

} // namespace

ResolverEnvironment ResolverEnvironment::of_process() {
    ResolverEnvironment environment;
    if (const char* domains = std::getenv("LOCALDOMAIN"))
        environment.local_domain = domains;
    if (const char* options = std::getenv("RES_OPTIONS"))
        environment.options = options;
    std::array<char, 257> name{};
    if (gethostname(name.data(), name.size() - 1) == 0)
        environment.host_name = name.data();
    return environment;
}

void ResolvConf::read(const std::string& path) {
    const auto file = reporter_.file_name(path);
    LineReader lines(open_input(path), file);
    for (Line line; lines.next(line);)
        read_line(line.text, lines.place());
}

void ResolvConf::read_line(std::string_view line, Place place) {
    auto rest = line.substr(0, line.find_first_of("#;"));
    const auto keyword = take_word(rest);
    if (trim(rest).empty())
        return;
    if (keyword == "options")
        read_options(rest, settings_);
    else if (keyword == "search")
        search_ = rest;
    else if (keyword == "domain")
        search_ = take_word(rest);
    if (keyword != "nameserver" || !takes_servers_)
        return;
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
        if (const auto address = numeric_address(word))
            add_server({*address, port_}, settings_.servers, reporter_, place);
        else
            reporter_.warning(
                place, concat(quote(word), " is not an IP address, so this server is skipped"));
    }
}

ResolverSettings ResolvConf::settings(const ResolverEnvironment& environment) const {
    ResolverSettings settings = settings_;
    read_options(environment.options, settings);
    std::string_view own_domain = environment.host_name;
    take_until(own_domain, '.');
    const std::string list =
        environment.local_domain.value_or(search_.value_or(std::string(own_domain)));
    std::string_view domains = list;
    for (auto word = take_word(domains); !word.empty(); word = take_word(domains))
        if (auto domain = Name::absolute(word))
            settings.search.domains.push_back(std::move(*domain));
    if (settings.servers.empty())
        settings.servers.push_back({"127.0.0.1", port_});
    return settings;
}

void add_server(Server server, std::vector<Server>& servers, Reporter& reporter, Place place) {
    if (interface_of(server))
        servers.push_back(std::move(server));
    else
        reporter.warning(
            place,
            concat(
                quote(server.address),
                " names an interface that this machine does not have, so this server is skipped"));
}

} // namespace nsap
