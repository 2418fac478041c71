// Which servers to ask, and how long to wait for them.
#pragma once

#include "resolve/transport.h"

namespace nsap {

struct SearchList {
    std::vector<Name> domains;
    size_t ndots = 1;
    bool top_level = true; // whether a name with no dot is also tried as it is

    /// The names to try for what a user typed, in order.
    std::vector<Name> candidates(std::string_view text) const;
};

struct ResolverSettings {
    std::vector<Server> servers;
    SearchList search;
    RecordClass query_class = RecordClass::in;
    Duration timeout = std::chrono::seconds(2);
    unsigned tries = 3;
    size_t jobs = 64;
    Duration interval{}; // between queries
    bool tcp = false;
    bool rotate = false; // each question begins with the next server
};

/// The text in its standard form, if it is an IP address. An IPv6 address keeps its %INTERFACE.
std::optional<std::string> numeric_address(std::string_view text);
/// HOST[:PORT], with an IPv6 address in brackets if there is a port. The host may still be a name.
Result<Server> parse_server(std::string_view text, uint16_t default_port);
/// The server's numeric addresses, by the system's resolver if need be. Throws a Failure.
std::vector<Server> resolve_server(const Server& server);

} // namespace nsap
