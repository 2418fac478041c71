#include "check/families.h"

namespace nsap {
namespace {

/// `hosts` share an address, and are in input order.
void check_shared_address(HostSpan hosts, const CheckInput& input, Findings& findings) {
    const StoredHost* first = hosts[0].host;
    // Routers are compared only within one kind of source, because a router may announce another
    // name in IS-IS than the host name in its configuration.
    const StoredHost* first_configured = nullptr;
    const StoredHost* first_running = nullptr;
    NameSet reported;
    for (const HostRef& ref : hosts) {
        const StoredHost& host = *ref.host;
        const StoredHost*& first_router =
            host.source == Source::config ? first_configured : first_running;
        if (is_from_router(host) && first_router == nullptr)
            first_router = &host;
        if (is_from_router(host) && !input.same_host(host, *first_router)) {
            findings.add(Fault::duplicate_net, host, first_router);
            reported.insert(host.name());
        } else if (is_abbreviation_of(first->name(), host.name())) {
            // Keep the fuller name, since a short one would agree with two full ones that differ.
            if (host.name().size() > first->name().size())
                first = &host;
        } else if (!input.same_host(host, *first) && reported.insert(host.name()).second) {
            findings.add(Fault::duplicate_address, host, first);
        }
    }
}

/// `nets` share a system ID, and are in input order.
void check_shared_system_id(HostSpan nets, const CheckInput& input, Findings& findings) {
    const auto same_host = [&input](const StoredHost& a, const StoredHost& b) {
        return input.same_host(a, b);
    };
    for (const DuplicateSystemId& duplicate : find_duplicate_system_ids(nets, same_host))
        findings.add(Fault::duplicate_system_id, *duplicate.later, duplicate.earlier);
}

/// `nets` share a system ID. This finds the configurations that also share a name; those with
/// another name have been reported as errors.
void check_clones(HostSpan nets, const CheckInput& input, Findings& findings) {
    const StoredHost* first = nullptr;
    const StoredHost* last = nullptr;
    for (const HostRef& ref : nets) {
        if (ref->source != Source::config)
            continue;
        if (first == nullptr)
            first = last = ref.host;
        const bool is_another_file = ref->file != first->file && ref->file != last->file;
        if (is_another_file && input.same_host(*ref.host, *first)) {
            findings.add(Fault::duplicate_router, *ref.host, first);
            last = ref.host;
        }
    }
}

} // namespace

void check_addresses(HostSpan by_address, const CheckInput& input, Findings& findings) {
    for_each_run(by_address, has_same_address, [&](HostSpan hosts) {
        if (hosts.size() > 1)
            check_shared_address(hosts, input, findings);
    });
}

void check_system_ids(HostIndex hosts, const CheckInput& input, Findings& findings) {
    size_t count = 0;
    for (size_t at = 0; at < hosts.size(); ++at) {
        prefetch(hosts, at);
        if (const StoredHost& host = *hosts[at].host; holds_system_id(host))
            hosts[count++] = {system_id_number(host), &host};
    }
    hosts.resize(count);
    for_each_shared_key(hosts, [&](HostSpan nets) {
        check_shared_system_id(nets, input, findings);
        check_clones(nets, input, findings);
    });
}

} // namespace nsap
