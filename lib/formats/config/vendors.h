// Where each vendor's configuration gives the facts of a router.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace nsap {

enum class Fact : uint8_t {
    name,
    second_name, // the host name, if there is no other
    isis_name,   // the name that IS-IS announces, which is the last resort

    net,
    iso_address, // a NET, which may be written without its selector
    area,
    system_id,
    // A missing system ID is made from the first of these.
    instance_router_id,
    router_id,
    system_address,

    // These are read only for "nsapzone check".
    runs_isis,
    level_1_only,
    loopback,

    name_map, // a name and an address in either order, or the address of the name before ':'
    applied_group,
    excepted_group,
    version,            // it stands at the top of a configuration
    logical_system_net, // the NET of the other router that is named before ':'
    unknown_part,       // an area or a system ID, where no vendor's row expects one
    unknown_net,        // the NETs of a statement that matches no row
    landmark,           // it shows only that the file is a configuration
};

constexpr bool is_id_source(Fact fact) {
    return fact >= Fact::system_id && fact <= Fact::system_address;
}
constexpr bool is_part_of_net(Fact fact) {
    return fact >= Fact::net && fact <= Fact::system_address;
}
/// Unlike a router ID, these have no use except to make a NET.
constexpr bool is_isis_address(Fact fact) { return fact >= Fact::net && fact <= Fact::system_id; }

struct VendorRow {
    Fact fact;
    std::string_view path; // see PathPattern; the values follow it
};

struct Vendor {
    enum class Order { name_first, name_last };

    std::string_view name;
    /// Whether a saved configuration has the host name before or after the NET. That shows where
    /// one configuration ends and the next begins.
    Order order;
    std::vector<VendorRow> rows;
};

/// If several rows match a statement up to the same word, the first of them says what it gives.
std::span<const Vendor> vendors();

} // namespace nsap
