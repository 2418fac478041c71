// Which servers to ask, and how patiently.
#pragma once

#include "resolve/transport.h"

namespace nsap {

struct SearchList {
    std::vector<Name> domains;
    size_t ndots = 1;

    /// The names to try for what a user typed, in order.
    std::vector<Name> candidates(std::string_view text) const;
};

struct ResolverSettings {
    std::vector<Server> servers;
    SearchList search;
    uint16_t query_class = 1; // IN
    Duration timeout = std::chrono::seconds(2);
    unsigned tries = 3;
    size_t jobs = 64;
    Duration interval{}; // between queries
    bool tcp = false;
};

/// HOST[:PORT], with an IPv6 address in brackets if there is a port. The host may still be a name.
Result<Server> parse_server(std::string_view text, uint16_t default_port);
/// The server's numeric addresses, by the system's resolver if need be. Throws a Failure.
std::vector<Server> resolve_server(const Server& server);
/// Takes the servers, search list and options of a resolv.conf. Throws a Failure.
void read_resolv_conf(const std::string& path, uint16_t port, ResolverSettings& settings);

} // namespace nsap
