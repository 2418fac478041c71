#include "check/families.h"

#include <unordered_set>

namespace nsap {
namespace {

// In this file, the first NET of a name in the index stands for that name.

struct FullName {
    const StoredHost* first = nullptr;
    bool shares_system_id = false;

    bool is_better_than(const FullName& other) const {
        if (other.first == nullptr)
            return true;
        if (shares_system_id != other.shares_system_id)
            return shares_system_id;
        return first->order < other.first->order;
    }
};

/// The full name that each abbreviated name is taken to mean: one that has the same system ID, or
/// else the earliest.
std::unordered_map<const StoredHost*, FullName> full_names(const HostIndex& nets) {
    std::unordered_map<const StoredHost*, FullName> chosen;
    for_each_run(HostSpan(nets), has_same_name, [&](HostSpan full) {
        const auto name = full[0]->name();
        for (size_t dot = name.find('.'); dot != npos; dot = name.find('.', dot + 1)) {
            const HostSpan abbreviated = find_name(nets, name.substr(0, dot));
            if (abbreviated.empty())
                continue;
            const uint64_t id = system_id_number(*abbreviated[0].host);
            const auto has_id = [id](const HostRef& ref) {
                return system_id_number(*ref.host) == id;
            };
            const FullName candidate{full[0].host, std::ranges::any_of(full, has_id)};
            if (FullName& best = chosen[abbreviated[0].host]; candidate.is_better_than(best))
                best = candidate;
        }
    });
    return chosen;
}

/// A router may have another system ID in each IS-IS instance. This maps the first NET of each
/// later instance to the system ID of the router's first instance.
using FirstInstanceIds = std::unordered_map<const StoredHost*, uint64_t>;

FirstInstanceIds first_instance_ids(const CheckInput& input) {
    FirstInstanceIds ids;
    for (const ConfiguredRouter& router : input.routers)
        for (size_t at = 1; at < router.instances.size(); ++at)
            ids.emplace(router.instances[at].nets[0].host,
                        system_id_number(*router.instances[0].nets[0].host));
    return ids;
}

/// `named` have one name, and are in input order.
void check_one_name(HostSpan named, const FirstInstanceIds& first_ids, Findings& findings) {
    std::unordered_map<uint64_t, uint64_t> same_router;
    for (const HostRef& ref : named)
        if (const auto found = first_ids.find(ref.host); found != first_ids.end())
            same_router.emplace(system_id_number(*ref.host), found->second);
    const auto router_of = [&same_router](const HostRef& ref) {
        const uint64_t id = system_id_number(*ref.host);
        const auto found = same_router.find(id);
        return found == same_router.end() ? id : found->second;
    };
    std::unordered_set<uint64_t> seen{router_of(named[0])};
    for (const HostRef& ref : named)
        if (seen.insert(router_of(ref)).second)
            findings.add(Fault::duplicate_name, *ref.host, named[0].host);
}

} // namespace

void check_names(HostIndex hosts, const CheckInput& input, Findings& findings) {
    std::erase_if(hosts, [](const HostRef& ref) { return !holds_system_id(*ref.host); });
    group_by_name(hosts);
    // Give the same key to a full name and to all its abbreviations.
    const auto full_name = full_names(hosts);
    for_each_run(std::span(hosts), has_same_name, [&full_name](std::span<HostRef> named) {
        const StoredHost* fullest = named[0].host;
        while (full_name.contains(fullest))
            fullest = full_name.at(fullest).first;
        for (HostRef& ref : named)
            ref.key = fullest->order;
    });
    const FirstInstanceIds first_ids = first_instance_ids(input);
    for_each_shared_key(hosts, [&](HostSpan named) { check_one_name(named, first_ids, findings); });
}

} // namespace nsap
