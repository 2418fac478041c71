// What a key of a JSON, YAML or INI document says of the value under it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace nsap::document {

/// For a mapping or a list.
enum class Holds : uint8_t {
    unknown,   // so the key may be a host's name
    wrapper,   // more of the object around it: vars, config
    system,    // the name of the object around it
    device,    // a host, which may be the one that the object around it belongs to
    devices,   // hosts
    inventory, // hosts, whose keys are their names whatever they say
    group,     // something larger than a host: a site
    part,      // something smaller: an interface, a process
    others,    // what is said of other hosts: neighbours, routes
};

/// For a scalar, or a list of them. Where several give an ID, the first is the best.
enum class Gives : uint8_t {
    nothing,
    net,     // even if it is damaged
    address, // of any family
    hint,    // a NET, if it has the shape of one
    area,
    system_id,
    router_id,
    loopback,
    other_id, // an IP or MAC address
    name,
    remark,
    misfit, // of a value: it is not the NET or system ID that its key would have it be
};

/// A name's rank: the lowest wins. Those from plain_name on may be anything's.
constexpr uint8_t system_name = 20;
constexpr uint8_t plain_name = 21;
constexpr uint8_t device_name = 30;
constexpr uint8_t no_name = 40;

struct Key {
    Holds holds = Holds::unknown;
    Gives gives = Gives::nothing;
    uint8_t rank = no_name;
    bool isis = false;
};

/// What --column and --name-column say.
struct ChosenKeys {
    std::string address, name;
};

Key classify(std::string_view key, const ChosenKeys& chosen);

} // namespace nsap::document
