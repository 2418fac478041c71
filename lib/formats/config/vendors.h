// Where each vendor's configuration gives the facts of a router.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace nsap {

enum class Fact : uint8_t {
    name,
    other_name, // serves where there is no name
    net,
    iso_address, // a NET, unless it is written without its selector
    area,
    system_id,
    // What a missing system ID is made of, best first.
    instance_router_id,
    router_id,
    system_address,

    level_1_only,
    loopback,
    name_map, // a name and an address in either order, or the address of the name before ':'

    applied_group,
    version,     // it stands at the top of a configuration
    foreign_net, // that of the logical system named before ':'
    unread,      // part of a NET, where no vendor's row expects it
    landmark,    // it shows only that the file is a configuration
};

constexpr bool is_id_source(Fact fact) {
    return fact >= Fact::system_id && fact <= Fact::system_address;
}
constexpr bool is_part_of_net(Fact fact) {
    return fact >= Fact::net && fact <= Fact::system_address;
}

struct VendorRow {
    Fact fact;
    std::string_view path; // see PathPattern; the values follow it
};

struct Vendor {
    enum class Order { name_first, name_last };

    std::string_view name;
    Order order; // in a saved configuration: it tells where one ends and the next begins
    std::vector<VendorRow> rows;
};

/// Of the rows that end at one word, the first that matches says what a statement gives.
std::span<const Vendor> vendors();

} // namespace nsap
