#include "check/families.h"

#include "address/layout.h"

namespace nsap {
namespace {

/// `holders` share an address that has no pointer.
void check_unpointed(Hosts holders, const Evidence& evidence, Findings& findings) {
    if (!evidence.zones.has_reverse_zones())
        return;
    const Address address = holders[0]->address();
    const Address stored = with_zero_selector(address);
    const auto zone = evidence.zones.zone_of(address);
    if ((zone && zone->empty()) || has_address(evidence.reverse_aliases, address) ||
        (stored != address &&
         (has_address(evidence.pointers, stored) || has_address(evidence.reverse_aliases, stored))))
        return;
    for (const HostRef& ref : holders)
        if (!is_wildcard(ref->name()))
            findings.add(zone ? Fault::missing_ptr : Fault::no_reverse_zone, *ref.host, nullptr,
                         zone.value_or(""));
}

/// The hosts of the name, or else of the nearest wildcard above it.
Hosts hosts_for(std::string_view name, const HostIndex& names) {
    auto named = find_name(names, name);
    while (named.empty() && !name.empty()) {
        name = parent_of(name);
        named = find_name(names, concat("*.", name));
    }
    return named;
}

/// `holders` are the hosts that have the pointer's address.
void check_pointer(const StoredHost& pointer, Hosts holders, const Evidence& evidence,
                   Findings& findings) {
    if (!holders.empty() && equal_fold(pointer.name(), holders[0]->name()))
        return;
    if (evidence.zones.is_reverse(pointer.name()))
        return findings.add(Fault::missing_dot, pointer);
    const auto name = evidence.canonical(pointer.name());
    const Address address = pointer.address();
    if (const Hosts named = hosts_for(name, evidence.names); !named.empty()) {
        if (!has_address(named, address) &&
            !has_address(find_name(evidence.zeroed, named[0]->name()), address))
            findings.add(Fault::stale_ptr, pointer, named[0].host);
    } else if (const auto zone = evidence.zones.zone_of(name).value_or(""); !zone.empty()) {
        findings.add(Fault::ptr_to_nothing, pointer, nullptr, zone);
    } else if (!holders.empty() && holders[0]->source != Source::forward &&
               !evidence.same_host(pointer, *holders[0].host) &&
               !has_address(find_name(evidence.names, first_label(name)), address)) {
        // No zone speaks for the name, but a router or a table speaks for the address.
        findings.add(Fault::ptr_to_another, pointer, holders[0].host);
    }
}

} // namespace

void check_pointers(const Evidence& evidence, Findings& findings) {
    const Hosts pointers = evidence.pointers;
    size_t next = 0;
    const auto check_next = [&](Hosts holders) {
        prefetch(pointers, next);
        check_pointer(*pointers[next++].host, holders, evidence, findings);
    };
    for_each_run(Hosts(evidence.hosts), has_same_address, [&](Hosts holders) {
        while (next < pointers.size() && pointers[next]->address_key() < holders[0]->address_key())
            check_next({});
        const size_t first = next;
        while (next < pointers.size() && has_same_address(pointers[next], holders[0]))
            check_next(holders);
        if (next == first)
            check_unpointed(holders, evidence, findings);
    });
    while (next < pointers.size())
        check_next({});
}

} // namespace nsap
