#include "check/families.h"

#include "address/layout.h"

namespace nsap {
namespace {

/// `hosts` share an address that has no pointer.
void check_address_without_ptr(HostSpan hosts, const CheckInput& input, Findings& findings) {
    if (!input.zones.has_reverse_zones())
        return;
    const Address address = hosts[0]->address();
    const Address stored = with_zero_selector(address);
    const auto zone = input.zones.zone_of(address);
    const bool is_delegated = zone && zone->empty();
    if (is_delegated || has_address(input.reverse_aliases, address))
        return;
    if (stored != address &&
        (has_address(input.pointers, stored) || has_address(input.reverse_aliases, stored)))
        return;
    for (const HostRef& ref : hosts)
        if (!is_wildcard(ref->name()))
            findings.add(zone ? Fault::missing_ptr : Fault::no_reverse_zone, *ref.host, nullptr,
                         zone.value_or(""));
}

/// The hosts of the name, or else of the nearest wildcard above it.
HostSpan hosts_for(std::string_view name, const HostIndex& names) {
    auto named = find_name(names, name);
    while (named.empty() && !name.empty()) {
        name = parent_of(name);
        named = find_name(names, concat("*.", name));
    }
    return named;
}

/// Whether a router or a table gives the pointer's address to another host than its target `name`.
bool belongs_to_another(const StoredHost& pointer, std::string_view name, const StoredHost& host,
                        const CheckInput& input) {
    return host.source != Source::forward && !input.same_host(pointer, host) &&
           !has_address(find_name(input.names, first_label(name)), pointer.address());
}

/// `hosts` are those that have the pointer's address.
void check_pointer(const StoredHost& pointer, HostSpan hosts, const CheckInput& input,
                   Findings& findings) {
    if (!hosts.empty() && equal_fold(pointer.name(), hosts[0]->name()))
        return;
    if (input.zones.is_reverse(pointer.name())) {
        findings.add(Fault::missing_dot, pointer);
        return;
    }
    const auto name = input.canonical(pointer.name());
    const Address address = pointer.address();
    if (const HostSpan named = hosts_for(name, input.names); !named.empty()) {
        if (!has_address(named, address) &&
            !has_address(find_name(input.zeroed, named[0]->name()), address))
            findings.add(Fault::stale_ptr, pointer, named[0].host);
    } else if (const auto zone = input.zones.zone_of(name).value_or(""); !zone.empty()) {
        findings.add(Fault::ptr_to_nothing, pointer, nullptr, zone);
    } else if (!hosts.empty() && belongs_to_another(pointer, name, *hosts[0].host, input)) {
        findings.add(Fault::ptr_to_another, pointer, hosts[0].host);
    }
}

} // namespace

/// The hosts and the pointers are both sorted by address, so they are walked side by side.
void check_pointers(const CheckInput& input, Findings& findings) {
    const HostSpan pointers = input.pointers;
    size_t next = 0;
    const auto check_next = [&](HostSpan hosts) {
        prefetch(pointers, next);
        check_pointer(*pointers[next++].host, hosts, input, findings);
    };
    for_each_run(HostSpan(input.hosts), has_same_address, [&](HostSpan hosts) {
        while (next < pointers.size() && pointers[next]->address_key() < hosts[0]->address_key())
            check_next({});
        const size_t first = next;
        while (next < pointers.size() && has_same_address(pointers[next], hosts[0]))
            check_next(hosts);
        if (next == first)
            check_address_without_ptr(hosts, input, findings);
    });
    while (next < pointers.size())
        check_next({});
}

} // namespace nsap
