// What a table's heading, or a key in JSON or YAML, says of the values under it.
#pragma once

#include <string_view>

namespace nsap {

enum class Topic {
    unknown,
    nsap,    // NET, NSAP, ISO address
    address, // the word alone, which may mean any kind
    name,    // of the host
    area,    // the IS-IS area address
    system_id,
    loopback, // or a router ID
    ip,       // or a MAC address
    network,  // an IP network
    mask,
    alias,
    foreign, // an address or a name, but a former one or another router's
    other,   // a site, a role, a serial number
};

/// How firmly a heading names the host, weakest first.
enum class NameRank { none, device, name, device_name, host, host_name, fqdn };

struct Heading {
    Topic topic = Topic::unknown;
    bool exact = false; // every word is a known one
    NameRank rank = NameRank::none;
};

/// Only the words count, in any letter case, whatever stands between and around them.
Heading read_heading(std::string_view text);
/// Whether two blank-separated words are likely one heading, as "ISO address" is.
bool continues_heading(std::string_view first, std::string_view second);

} // namespace nsap
