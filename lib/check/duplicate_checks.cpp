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

/// Keeps the NETs, and calls `visit` with those of each system ID, in input order.
template <class Visit>
void for_each_system_id(HostIndex& hosts, Visit visit) {
    size_t nets = 0;
    for (size_t at = 0; at < hosts.size(); ++at) {
        prefetch(hosts, at);
        if (const StoredHost& host = *hosts[at].host; is_net(host))
            hosts[nets++] = {system_id_number(host), &host};
    }
    hosts.resize(nets);
    sort_by_key(hosts);
    for_each_run(std::span(hosts), has_same_key, [&visit](std::span<HostRef> run) {
        std::sort(run.begin(), run.end(), comes_earlier);
        visit(Hosts(run));
    });
}

/// `hosts` have one name.
void check_shared_name(HostIndex& hosts, Findings& findings) {
    HostIndex firsts;
    for_each_system_id(hosts, [&firsts](Hosts nets) { firsts.push_back(nets[0]); });
    std::sort(firsts.begin(), firsts.end(), comes_earlier);
    for (size_t at = 1; at < firsts.size(); ++at)
        findings.add(Fault::duplicate_name, *firsts[at].host, firsts[0].host);
}

/// By the first host of each short name, the hosts of the full name that it is taken for: one that
/// shares its system ID, or else the earliest.
std::unordered_map<const StoredHost*, Hosts> full_names(const HostIndex& names) {
    std::unordered_map<const StoredHost*, Hosts> chosen;
    std::unordered_set<const StoredHost*> certain;
    for_each_run(Hosts(names), has_same_name, [&](Hosts full) {
        const auto name = full[0]->name();
        for (size_t dot = name.find('.'); dot != npos; dot = name.find('.', dot + 1)) {
            const Hosts brief = find_name(names, name.substr(0, dot));
            if (brief.empty() || certain.contains(brief[0].host))
                continue;
            const StoredHost& host = *brief[0].host;
            const auto shares_id = [&host](const HostRef& ref) {
                return is_net(*ref.host) && system_id_number(*ref.host) == system_id_number(host);
            };
            const bool agrees = is_net(host) && std::any_of(full.begin(), full.end(), shares_id);
            if (Hosts& best = chosen[&host];
                agrees || best.empty() || comes_earlier(full[0], best[0]))
                best = full;
            if (agrees)
                certain.insert(&host);
        }
    });
    return chosen;
}

void check_names(const HostIndex& names, Findings& findings) {
    const auto full_name = full_names(names);
    std::unordered_map<const StoredHost*, HostIndex> under_short_names;
    for (const auto& [brief, full] : full_name) {
        const StoredHost* fullest = full[0].host;
        while (full_name.contains(fullest))
            fullest = full_name.at(fullest)[0].host;
        const Hosts hosts = find_name(names, brief->name());
        HostIndex& all = under_short_names[fullest];
        all.insert(all.end(), hosts.begin(), hosts.end());
    }
    for_each_run(Hosts(names), has_same_name, [&](Hosts named) {
        const auto others = under_short_names.find(named[0].host);
        const bool has_others = others != under_short_names.end();
        if (full_name.contains(named[0].host) || (named.size() == 1 && !has_others))
            return;
        HostIndex hosts = has_others ? std::move(others->second) : HostIndex();
        hosts.insert(hosts.end(), named.begin(), named.end());
        check_shared_name(hosts, findings);
    });
}

} // namespace

void check_duplicates(Evidence& evidence, Findings& findings) {
    if (findings.wants(Fault::duplicate_name)) {
        if (evidence.hosts.empty()) {
            HostIndex targets = evidence.pointers;
            group_by_name(targets);
            check_names(targets, findings);
        }
        check_names(evidence.names, findings);
    }
    for_each_run(Hosts(evidence.addresses()), has_same_address, [&](Hosts holders) {
        if (holders.size() > 1)
            check_shared_address(holders, evidence, findings);
    });
    for_each_system_id(evidence.addresses(), [&](Hosts nets) {
        if (nets.size() > 1) {
            check_shared_system_id(nets, evidence, findings);
            check_clones(nets, evidence, findings);
        }
    });
}

} // namespace nsap
