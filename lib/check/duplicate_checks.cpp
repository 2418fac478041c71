#include "check/families.h"

#include <unordered_set>

namespace nsap {
namespace {

/// `holders` share an address, and are in input order.
void check_shared_address(Hosts holders, const Evidence& evidence, Findings& findings) {
    const StoredHost* first = holders[0].host;
    const StoredHost* first_config = nullptr;
    std::unordered_set<std::string_view, NameFolding, NameFolding> reported;
    for (const HostRef& ref : holders) {
        const bool config = ref->source == Source::config;
        if (config && first_config != nullptr && !evidence.same_host(*ref.host, *first_config)) {
            findings.add(Fault::duplicate_net, *ref.host, first_config);
            reported.insert(ref->name());
        } else if (is_short_for(first->name(), ref->name())) {
            // A short name would agree with two full ones that differ.
            first = ref->name_size > first->name_size ? ref.host : first;
        } else if (!evidence.same_host(*ref.host, *first) && reported.insert(ref->name()).second) {
            findings.add(Fault::duplicate_address, *ref.host, first);
        }
        first_config = first_config == nullptr && config ? ref.host : first_config;
    }
}

/// A host conflicts with an earlier one of another name and another area. Few earlier ones need
/// keeping: if two share a name, a third with that name adds nothing, and likewise for an area.
void check_shared_system_id(Hosts nets, const Evidence& evidence, Findings& findings) {
    constexpr size_t enough = 6;
    std::vector<const StoredHost*> witnesses;
    for (const HostRef& ref : nets) {
        const StoredHost* conflict = nullptr;
        size_t with_name = 0;
        size_t with_area = 0;
        bool repeat = false;
        for (const StoredHost* earlier : witnesses) {
            const bool name = evidence.same_host(*earlier, *ref.host);
            const bool area = packed_area(*earlier) == packed_area(*ref.host);
            conflict = conflict == nullptr && !name && !area ? earlier : conflict;
            with_name += name ? 1 : 0;
            with_area += area ? 1 : 0;
            repeat = repeat || (name && area);
        }
        if (conflict != nullptr && !repeat)
            findings.add(Fault::duplicate_system_id, *ref.host, conflict);
        if (!repeat && with_name < 2 && with_area < 2 && witnesses.size() < enough)
            witnesses.push_back(ref.host);
    }
}

/// `nets` share a system ID. A configuration that has it under another name is an error already.
void check_clones(Hosts nets, const Evidence& evidence, Findings& findings) {
    const StoredHost* first = nullptr;
    const StoredHost* last = nullptr;
    for (const HostRef& ref : nets) {
        if (ref->source != Source::config)
            continue;
        if (first == nullptr) {
            first = last = ref.host;
        } else if (ref->file != first->file && ref->file != last->file &&
                   evidence.same_host(*ref.host, *first)) {
            findings.add(Fault::duplicate_router, *ref.host, first);
            last = ref.host;
        }
    }
}

} // namespace

void check_addresses(Hosts by_address, const Evidence& evidence, Findings& findings) {
    for_each_run(by_address, has_same_address, [&](Hosts holders) {
        if (holders.size() > 1)
            check_shared_address(holders, evidence, findings);
    });
}

void check_system_ids(HostIndex hosts, const Evidence& evidence, Findings& findings) {
    size_t count = 0;
    for (size_t at = 0; at < hosts.size(); ++at) {
        prefetch(hosts, at);
        if (const StoredHost& host = *hosts[at].host; is_net(host))
            hosts[count++] = {system_id_number(host), &host};
    }
    hosts.resize(count);
    for_each_shared_key(hosts, [&](Hosts nets) {
        check_shared_system_id(nets, evidence, findings);
        check_clones(nets, evidence, findings);
    });
}

} // namespace nsap
