#include "check/families.h"

#include <unordered_set>

namespace nsap {
namespace {

/// A name is known by its first NET in the index.
struct FullName {
    const StoredHost* first = nullptr;
    bool shares_system_id = false;
};

/// The full name that each short one is taken for: one that shares its system ID, or else the
/// earliest.
std::unordered_map<const StoredHost*, FullName> full_names(const HostIndex& nets) {
    std::unordered_map<const StoredHost*, FullName> chosen;
    for_each_run(Hosts(nets), has_same_name, [&](Hosts full) {
        const auto name = full[0]->name();
        for (size_t dot = name.find('.'); dot != npos; dot = name.find('.', dot + 1)) {
            const Hosts brief = find_name(nets, name.substr(0, dot));
            if (brief.empty())
                continue;
            const bool shares = std::any_of(full.begin(), full.end(), [&brief](const HostRef& ref) {
                return system_id_number(*ref.host) == system_id_number(*brief[0].host);
            });
            FullName& best = chosen[brief[0].host];
            if (best.first == nullptr ||
                (shares != best.shares_system_id ? shares : full[0]->order < best.first->order))
                best = {full[0].host, shares};
        }
    });
    return chosen;
}

} // namespace

void check_names(HostIndex hosts, Findings& findings) {
    std::erase_if(hosts, [](const HostRef& ref) { return !is_net(*ref.host); });
    group_by_name(hosts);
    const auto full_name = full_names(hosts);
    for_each_run(std::span(hosts), has_same_name, [&full_name](std::span<HostRef> named) {
        const StoredHost* fullest = named[0].host;
        while (full_name.contains(fullest))
            fullest = full_name.at(fullest).first;
        for (HostRef& ref : named)
            ref.key = fullest->order;
    });
    for_each_shared_key(hosts, [&findings](Hosts named) {
        std::unordered_set<uint64_t> seen{system_id_number(*named[0].host)};
        for (const HostRef& ref : named)
            if (seen.insert(system_id_number(*ref.host)).second)
                findings.add(Fault::duplicate_name, *ref.host, named[0].host);
    });
}

} // namespace nsap
