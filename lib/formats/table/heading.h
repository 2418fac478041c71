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

/// Where a row or an object has several names, the first in this order is taken.
enum class NamePriority : uint8_t {
    chosen, // by --name-column
    fqdn,
    host_name,
    host,
    device_name,
    schema, // where a known schema keeps the host name
    nested, // a host name in the object's system settings or variables
    plain,  // "name", which anything may have; so may those below
    device,
    vague, // "host" in the object's variables, which may be a server that it uses
    inherited,
    owner, // the name of the device that the object belongs to
    isis,  // the name that the router advertises
    none,
};

struct Heading {
    Topic topic = Topic::unknown;
    bool exact = false; // every word is a known one
    NamePriority rank = NamePriority::none;
};

/// Only the words count, in any letter case, whatever stands between and around them.
Heading read_heading(std::string_view text);
/// Whether two blank-separated words are likely one heading, as "ISO address" is.
bool continues_heading(std::string_view first, std::string_view second);

} // namespace nsap
