#include "formats/config/vendors.h"

namespace nsap {

std::span<const Vendor> vendors() { // NOLINT(readability-function-size): a table
    using enum Fact;
    using enum Vendor::Order;
    // clang-format off
    static const std::vector<Vendor> table{
        {"Cisco IOS, IOS XR and NX-OS, Arista EOS, FRR", name_first, {
            {name, "hostname|switchname"},
            {isis_name, "router isis *? vrf? *? ** : is-hostname"},
            {net, "router isis|iso-igrp|openfabric *? vrf? *? ** : net"},
            {net, "clns : net"},
            {net, "net"},
            {runs_isis, "router isis"},
            {level_1_only, "router isis *? vrf? *? ** : is-type level-1|level-1-only"},
            {loopback, "interface lo* *? ip|ipv4 address"},
            {name_map, "clns host"},
            {name_map, "tarp map"},
            {applied_group, "** apply-group"},
            {excepted_group, "** exclude-group"},
            {landmark, "** interface|banner|version"},
            {landmark, "** router isis|iso-igrp|openfabric|ospf|bgp"},
            {landmark, "ip|ipv6 route|prefix-list|access-list"},
            {landmark, "route-map|access-list"},
            {landmark, "clns routing"}}},
        {"Huawei VRP, H3C Comware", name_first, {
            {name, "** sysname"},
            {isis_name, "isis *? vpn-instance? *? : is-name"},
            {net, "isis *? vpn-instance? *? ** : network-entity|net"},
            {net, "network-entity"},
            {runs_isis, "isis"},
            {level_1_only, "isis *? vpn-instance? *? : is-level level-1"},
            {name_map, "isis ** is-name map"},
            {landmark, "isis"}}},
        {"Junos", name_first, {
            {logical_system_net, "logical-systems|logical-routers * : ** family iso address"},
            {logical_system_net, "logical-systems|logical-routers * : ** isis|isis-instance *? net"},
            {name, "system? host-name"},
            {iso_address, "interfaces lo0 unit 0 family iso address"},
            {iso_address, "interfaces lo0.0 family iso address"},
            {iso_address, "** : family iso address"},
            {net, "** isis-instance * : net"},
            {runs_isis, "protocols isis|isis-instance"},
            {runs_isis, "routing-instances * protocols isis"},
            {level_1_only, "protocols isis level 2 disable"},
            {level_1_only, "** isis-instance * : level 2 disable"},
            {loopback, "interfaces lo0* ** family inet address"},
            {name_map, "system static-host-mapping * : sysid"},
            {applied_group, "** apply-groups"},
            {excepted_group, "** apply-groups-except"},
            {version, "version"},
            {landmark, "system|interfaces|protocols|groups|logical-systems|routing-instances"},
            {landmark, "chassis|firewall|policy-options|routing-options|security"}}},
        {"VyOS", name_last, {
            {name, "system host-name"},
            {net, "** protocols isis|openfabric *? : net"},
            {net, "isis|openfabric *? : net"},
            {level_1_only, "** protocols isis *? : level level-1"},
            {loopback, "interfaces loopback|dummy * address"}}},
        {"Nokia SR OS, classic", name_first, {
            {name, "configure? system name"},
            {area, "configure? router base? isis 0? *? : area-id"},
            {area, "configure? service vprn * ** isis 0? *? : area-id"},
            {system_id, "configure? router base? isis 0? *? : system-id"},
            {system_id, "configure? service vprn * ** isis 0? *? : system-id"},
            {instance_router_id, "configure? router base? isis 0? *? : router-id"},
            {instance_router_id, "configure? service vprn * ** isis 0? *? : router-id"},
            {router_id, "configure? router base? : router-id"},
            {router_id, "configure? service vprn * ** : router-id"},
            {system_address, "configure? router base? interface system address"},
            {runs_isis, "configure? router base? isis"},
            {runs_isis, "configure? service vprn * ** isis"},
            {level_1_only, "configure? router base? isis 0? *? : level-capability level-1"},
            {landmark, "configure"}}},
        {"Nokia SR OS, MD-CLI", name_last, {
            {name, "configure? system name"},
            {area, "configure? router base? isis 0? *? : area-address"},
            {area, "configure? service vprn * isis 0? *? : area-address"},
            {system_id, "configure? router base? isis 0? *? : system-id"},
            {system_id, "configure? service vprn * isis 0? *? : system-id"},
            {instance_router_id, "configure? router base? isis 0? *? : router-id"},
            {instance_router_id, "configure? service vprn * isis 0? *? : router-id"},
            {router_id, "configure? router base? : router-id"},
            {router_id, "configure? service vprn * : router-id"},
            {system_address, "configure? router base? interface system ipv4 primary address"},
            {level_1_only, "configure? router base? isis 0? *? : level-capability 1"}}},
        {"Nokia SR Linux", name_last, {
            {name, "system name host-name"},
            {net, "network-instance? *? protocols? isis instance * : net"},
            {runs_isis, "network-instance * protocols isis"},
            {level_1_only, "network-instance? *? protocols? isis instance * : level-capability l1"},
            {loopback, "interface system0|lo* subinterface * ipv4 address"},
            {landmark, "network-instance"}}},
        {"MikroTik RouterOS 7", name_last, {
            {name, "system identity name"},
            {area, "routing isis instance * : areas"},
            {system_id, "routing isis instance * : system-id"},
            {runs_isis, "routing isis"},
            {loopback, "ip address lo* address"}}},
        {"Extreme VOSS", name_first, {
            {name, "prompt"},
            {name, "sys name"},
            {second_name, "router isis sys-name"},
            {area, "router isis *? : manual-area"},
            {level_1_only, "router isis *? : is-type l1"},
            {system_id, "router isis *? : system-id"},
            {landmark, "config terminal"}}},
        {"freeRtr", name_first, {
            {name, "hostname"},
            {net, "router isis4|isis6 * : net-id|net"},
            {runs_isis, "router isis4|isis6"},
            {level_1_only, "router isis4|isis6 * : is-type level1"},
            {landmark, "router isis4|isis6"}}},
        {"holo", name_first, {
            {name, "system hostname"},
            {area, "** control-plane-protocol ietf-isis:isis * : isis area-address"},
            {system_id, "** control-plane-protocol ietf-isis:isis * : isis system-id"},
            {level_1_only, "** control-plane-protocol ietf-isis:isis * : isis level-type level-1"}}},
        {"any other", name_first, {
            {unknown_part,
             "** isis|is-is|isis4|isis6|isis-instance ** area|areas|system-id|sysid|net"},
            {unknown_part, "** area-id|area-address|manual-area|net-id|network-entity"}}},
    };
    // clang-format on
    return table;
}

} // namespace nsap
