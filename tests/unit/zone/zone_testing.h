// Builds zones and lists of changes from a few words, with no reader involved.
#pragma once

#include "../testing.h"
#include "zone/forward_zone.h"
#include "zone/removals.h"
#include "zone/reverse_zone.h"

namespace nsap {

/// The NET 49.0001.0000.0000.000N.00, for one hex digit N.
inline Address numbered_net(std::string_view digit) {
    return Address(concat("49000100000000000", digit, "00"));
}

/// Calls `visit` with the address and name of each "N=NAME" in the blank-separated list.
template <class Visit>
void for_each_listed_host(std::string_view list, Visit visit) {
    for (auto name = take_word(list); !name.empty(); name = take_word(list)) {
        const Address address = numbered_net(take_until(name, '='));
        visit(address, name);
    }
}

/// The served forward zone "test", as "update" sees it.
struct ServedZoneFixture {
    Capture capture;
    GeneratorOptions options;
    ForwardZone zone{options, capture.reporter};

    ServedZoneFixture() {
        options.served = Name::trusted("test");
        options.hosts.qualifier.domain = options.served;
        options.may_be_empty = true;
    }

    Changes changes(std::string_view old_hosts, std::string_view new_hosts) {
        for_each_listed_host(new_hosts, [this](const Address& address, std::string_view name) {
            zone.add({{address}, name, {}, {"new", 1}});
        });
        REQUIRE(zone.finish());
        Changes list(zone);
        for_each_listed_host(old_hosts, [&list](const Address& address, std::string_view name) {
            list.match({address, Name::trusted(name), 60});
        });
        list.finish();
        return list;
    }

    std::string output() {
        capture.out.flush();
        return capture.output;
    }
};

} // namespace nsap
