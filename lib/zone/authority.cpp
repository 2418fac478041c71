#include "zone/authority.h"

#include "dns/record.h"

#include <ctime>

namespace nsap {
namespace {

/// Servers are often outside the domain, so here a name with a dot is always absolute.
Result<Name> parse_option_name(std::string_view text, const std::optional<Name>& domain) {
    Name name;
    const Qualifier qualifier{contains(text, '.') ? std::nullopt : domain, true};
    if (const auto qualified = qualifier.qualify(text, name); !qualified)
        return qualified.problem();
    return name;
}

Name hostmaster_at(std::string_view domain) {
    const Name parent = Name::trusted(domain);
    const auto name = Name::parse("hostmaster", &parent);
    if (!name)
        throw Failure(Status::usage,
                      "the domain is too long for a default mailbox; give --mailbox");
    return *name;
}

bool is_visible_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return c > ' ' && c <= '~'; });
}

/// BIND allows letters, digits, and hyphens inside a label (RFC 952, RFC 1123).
bool passes_check_names(std::string_view name) {
    for (; !name.empty(); name = parent_of(name)) {
        const auto label = first_label(name);
        if (label.starts_with('-') || label.ends_with('-') ||
            !std::ranges::all_of(label, [](char c) { return is_letter_or_digit(c) || c == '-'; }))
            return false;
    }
    return true;
}

void warn_of_refused_name(const Name& name, std::string_view role, std::string_view option,
                          Reporter& reporter) {
    reporter.warning({}, concat("BIND's default check-names refuses a zone with the ", role, ' ',
                                quote(name.shown()), "; give ", option,
                                " a name of only letters, digits and inner hyphens"));
}

} // namespace

Result<NameServer> parse_name_server(std::string_view text, const std::optional<Name>& domain) {
    const bool has_ip = contains(text, '=');
    const auto name = parse_option_name(take_until(text, '='), domain);
    if (!name)
        return name.problem();
    if (contains(name->text(), '_') || name->text().starts_with('-'))
        return Problem{concat(quote(name->text()), " is a name that BIND refuses for a server; use "
                                                   "only letters, digits and inner hyphens")};
    const auto ipv4 = parse_ipv4(text);
    if (has_ip && !ipv4 && !is_ipv6(text))
        return Problem{concat(quote(text), " is not an IP address")};
    return NameServer{*name, ipv4 ? ipv4_text(*ipv4) : std::string(text)};
}

Result<Name> parse_mailbox(std::string_view text, const std::optional<Name>& domain) {
    const size_t at = text.rfind('@');
    if (at == npos)
        return contains(text, '\\') ? Name::absolute(text) : parse_option_name(text, domain);
    auto host = parse_option_name(text.substr(at + 1), domain);
    if (!host)
        return host;
    const auto user = text.substr(0, at);
    if (user.empty() || !is_visible_ascii(user))
        return Problem{concat(quote(text), " is not a mailbox such as hostmaster@example.net")};
    Name label;
    label.append_label(user);
    return Name::parse(label.text(), &*host);
}

Result<uint32_t> parse_serial(std::string_view text, time_t now) {
    if (text == "unixtime")
        return static_cast<uint32_t>(now);
    if (text == "date") {
        tm day{};
        gmtime_r(&now, &day);
        return static_cast<uint32_t>((day.tm_year + 1900) * 10'000 + (day.tm_mon + 1) * 100 +
                                     day.tm_mday) *
               100;
    }
    if (const auto number = parse_number(text, UINT32_MAX))
        return *number;
    return Problem{
        concat(quote(text), " is not a number up to 4294967295, \"date\" or \"unixtime\"")};
}

Authority make_authority(const AuthorityOptions& options, const Zone* source,
                         const std::optional<Name>& domain) {
    Authority authority;
    authority.servers = options.servers;
    const bool has_soa = source != nullptr && source->soa;
    if (source != nullptr && options.servers.empty())
        for (const Name& name : source->servers)
            authority.servers.push_back({name, ""});
    if (authority.servers.empty())
        throw Failure(Status::usage,
                      "the input names no server for the zone; give --ns, or use --records-only");

    const Name& first = authority.servers[0].name;
    const uint32_t ttl = options.ttl.value_or(default_ttl);
    if (has_soa)
        authority.soa = *source->soa;
    else if (!options.mailbox)
        authority.soa.mailbox = hostmaster_at(domain ? domain->text() : parent_of(first.text()));
    if (!has_soa || !options.servers.empty())
        authority.soa.primary = first;
    authority.soa.mailbox = options.mailbox.value_or(authority.soa.mailbox);
    authority.soa.serial = options.serial.value_or(authority.soa.serial);
    authority.soa_ttl = ttl;
    authority.server_ttl = ttl;
    if (source != nullptr) {
        authority.soa_ttl = source->soa_ttl.value_or(ttl);
        authority.server_ttl = source->server_ttl.value_or(authority.soa_ttl);
    }
    return authority;
}

void check_glue(const std::vector<NameServer>& servers, const Name& apex) {
    const auto has_address = [&servers](const Name& name) {
        return std::ranges::any_of(servers, [&name](const NameServer& server) {
            return server.name == name && !server.ip.empty();
        });
    };
    for (const NameServer& server : servers)
        if (server.name.is_under(apex) && !has_address(server.name))
            throw Failure(
                Status::usage,
                concat("the server ", quote(server.name.shown()),
                       " is inside the zone, so BIND needs its IP address there; give it as "
                       "in --ns ",
                       server.name.shown(), "=192.0.2.53, or name a server outside the zone"));
}

void write_servers(const Name& owner, const std::vector<NameServer>& servers, uint32_t ttl,
                   const Name& apex, Writer& out) {
    std::set<std::string> written;
    for (const NameServer& server : servers) {
        if (written.insert(lower_case(server.name.text())).second)
            out.write(record_line(owner.with_dot(), ttl, concat("NS\t", server.name.with_dot())));
        if (!server.ip.empty() && server.name.is_under(apex))
            out.write(record_line(server.name.with_dot(), ttl,
                                  concat(is_ipv6(server.ip) ? "AAAA\t" : "A\t", server.ip)));
    }
}

void warn_of_refused_names(const std::vector<NameServer>& servers, Reporter& reporter) {
    for (const NameServer& server : servers)
        if (!passes_check_names(server.name.text()))
            warn_of_refused_name(server.name, "server", "it", reporter);
}

void warn_of_refused_names(const Authority& authority, Reporter& reporter) {
    const Soa& soa = authority.soa;
    warn_of_refused_names(authority.servers, reporter);
    if (!passes_check_names(soa.primary.text()) && soa.primary != authority.servers[0].name)
        warn_of_refused_name(soa.primary, "primary server", "--ns", reporter);
    const auto user = unescape(first_label(soa.mailbox.text())).value_or("");
    if (!is_visible_ascii(user) || !passes_check_names(parent_of(soa.mailbox.text())))
        warn_of_refused_name(soa.mailbox, "mailbox", "--mailbox", reporter);
}

std::string soa_text(const Soa& soa) {
    return concat("SOA\t", soa.primary.with_dot(), ' ', soa.mailbox.with_dot(), ' ', soa.serial,
                  ' ', soa.refresh, ' ', soa.retry, ' ', soa.expire, ' ', soa.minimum);
}

void write_authority(const Authority& authority, const Name& apex, Writer& out) {
    out.write(record_line(apex.with_dot(), authority.soa_ttl, soa_text(authority.soa)));
    write_servers(apex, authority.servers, authority.server_ttl, apex, out);
}

} // namespace nsap
