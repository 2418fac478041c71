// The address plan, drawn for a person: prefixes, their areas, and the hosts in each area.
#pragma once

#include "formats/zonefile/zone_hosts.h"
#include "hosts/host_list.h"

namespace nsap {

struct TreeStyle {
    static constexpr uint32_t prefixes = 1, areas = 2, hosts = 3;

    uint32_t depth = hosts;
    bool unicode = false;
    bool colour = false;
};

void draw_tree(HostIndex hosts, const TreeStyle& style, Writer& out);

} // namespace nsap
