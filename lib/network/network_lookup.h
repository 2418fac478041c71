// Network names and numbers (RFC 1101 section 4).
#pragma once

#include "network/network.h"
#include "resolve/records.h"

namespace nsap {

struct NetworkAnswer {
    uint32_t network;
    std::optional<unsigned> length; // unknown for a network that was found by its name
    Name name;
    uint32_t ttl;
    std::optional<uint32_t> subnet_mask{};
};

/// The address's network, then each nested subnet.
Task<Answers<NetworkAnswer>> networks_of_address(Resolver& resolver, uint32_t address);
/// The networks of a network's or an organisation's name, sorted.
Task<Answers<NetworkAnswer>> networks_of_name(Resolver& resolver, std::string name);
/// As networks_of_name(), but each network has its own name and its mask (section 3.2). One that
/// has no name of its own keeps the name that was asked for.
Task<Answers<NetworkAnswer>> full_networks_of_name(Resolver& resolver, std::string name);

} // namespace nsap
