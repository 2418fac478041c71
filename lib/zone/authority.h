// The SOA and NS records at the top of a generated zone.
#pragma once

#include "formats/zonefile/zone_hosts.h"
#include "zone/zone_records.h"

namespace nsap {

struct NameServer {
    Name name;
    std::string ip; // for a server inside the zone, which needs an address record there
};

struct AuthorityOptions {
    std::vector<NameServer> servers;
    std::optional<Name> mailbox;
    std::optional<uint32_t> serial;
    std::optional<uint32_t> ttl;
};

struct Authority {
    Soa soa;
    uint32_t soa_ttl = default_ttl;
    uint32_t server_ttl = default_ttl;
    std::vector<NameServer> servers;
};

/// Reads NAME[=IP]. A name with no dot gets the domain.
Result<NameServer> parse_name_server(std::string_view text, const std::optional<Name>& domain);
/// Reads user@example.net, or the same mailbox written as a domain name.
Result<Name> parse_mailbox(std::string_view text, const std::optional<Name>& domain);
/// Reads a number, "date" or "unixtime".
Result<uint32_t> parse_serial(std::string_view text, time_t now);

/// The options override `source`, which may be null. Throws a Failure if neither names a server.
Authority make_authority(const AuthorityOptions& options, const Zone* source,
                         const std::optional<Name>& domain);
/// Writes the NS records of `owner`, and the addresses of those servers that are inside `apex`.
void write_servers(const Name& owner, const std::vector<NameServer>& servers, uint32_t ttl,
                   const Name& apex, Writer& out);
/// Throws a Failure for a server inside `apex` with no address, since BIND would refuse the zone.
void check_glue(const std::vector<NameServer>& servers, const Name& apex);
/// Warns of each name that BIND's default check-names refuses.
void warn_of_refused_names(const std::vector<NameServer>& servers, Reporter& reporter);
void warn_of_refused_names(const Authority& authority, Reporter& reporter);

/// Returns "SOA<tab>DATA".
std::string soa_text(const Soa& soa);
/// Writes the SOA and NS records of the apex.
void write_authority(const Authority& authority, const Name& apex, Writer& out);

} // namespace nsap
