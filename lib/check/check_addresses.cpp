#include "check/check_addresses.h"

#include "address/layout.h"

#include <map>
#include <unordered_set>

namespace nsap {
namespace {

/// A configuration's "core1" is a zone's "core1.example.net".
bool same_host(const StoredHost& a, const StoredHost& b) {
    return equal_fold(a.name(), b.name()) || equal_fold(a.name(), first_label(b.name())) ||
           equal_fold(first_label(a.name()), b.name());
}

bool same_but_for_selector(const StoredHost& a, const StoredHost& b) {
    return a.digits == b.digits && a.packed().substr(0, a.packed().size() - 1) ==
                                       b.packed().substr(0, b.packed().size() - 1);
}

void check_shared_address(std::span<const HostRef> group, Findings& findings) {
    std::unordered_set<std::string_view>
        names; // of the first thousand, so as not to report a name twice
    const StoredHost* first_config = nullptr;
    for (const HostRef& ref : group) {
        const bool config = ref->source == Source::config;
        const bool repeat = names.contains(ref->name());
        if (names.size() < 1000)
            names.insert(ref->name());
        if (config && first_config != nullptr && !same_host(*ref.host, *first_config))
            findings.add(Fault::duplicate_net, *ref.host, first_config);
        else if (!repeat && !same_host(*ref.host, *group[0].host))
            findings.add(Fault::duplicate_address, *ref.host, group[0].host);
        first_config = first_config == nullptr && config ? ref.host : first_config;
    }
}

/// A host conflicts with an earlier one of another name and another address. Few earlier ones need
/// keeping: if two share a name, a third with that name adds nothing, and likewise for an address.
void check_shared_system_id(std::span<const HostRef> group, Findings& findings) {
    constexpr size_t enough = 6;
    std::vector<const StoredHost*> witnesses;
    for (const HostRef& ref : group) {
        const StoredHost* conflict = nullptr;
        size_t with_name = 0;
        size_t with_address = 0;
        bool repeat = false;
        for (const StoredHost* earlier : witnesses) {
            const bool name = same_host(*earlier, *ref.host);
            const bool address = same_but_for_selector(*earlier, *ref.host);
            conflict = conflict == nullptr && !name && !address ? earlier : conflict;
            with_name += name ? 1 : 0;
            with_address += address ? 1 : 0;
            repeat = repeat || (name && address);
        }
        if (conflict != nullptr && !repeat)
            findings.add(Fault::duplicate_system_id, *ref.host, conflict);
        if (!repeat && with_name < 2 && with_address < 2 && witnesses.size() < enough)
            witnesses.push_back(ref.host);
    }
}

void check_system_ids(HostIndex& hosts, Findings& findings) {
    std::erase_if(hosts, [](const HostRef& ref) { return !has_system_id(ref->address()); });
    for (HostRef& ref : hosts) {
        ref.key = 0;
        for (const char byte : ref->packed().substr(ref->packed().size() - 7, 6))
            ref.key = ref.key << 8 | static_cast<unsigned char>(byte);
    }
    std::sort(hosts.begin(), hosts.end(), [](const HostRef& a, const HostRef& b) {
        return a.key != b.key ? a.key < b.key : a->order < b->order;
    });
    for (auto first = hosts.begin(); first != hosts.end();) {
        const auto last = std::find_if(
            first, hosts.end(), [key = first->key](const HostRef& ref) { return ref.key != key; });
        if (last - first > 1)
            check_shared_system_id({first, last}, findings);
        first = last;
    }
}

/// Neighbours share their first three octets. A length is lone if just one of them has it, and
/// at least two others share another.
void check_lengths(std::span<const HostRef> neighbours, Findings& findings) {
    struct Tally {
        size_t count = 0;
        const StoredHost* first = nullptr;
    };
    std::map<size_t, Tally> lengths;
    for (const HostRef& ref : neighbours) {
        const size_t octets = ref->digits / 2;
        if (octets < shortest_net || octets > longest_nsap) {
            findings.add(octets < shortest_net ? Fault::too_short : Fault::too_long, *ref.host);
            continue;
        }
        Tally& tally = lengths[octets];
        tally.count += tally.first != nullptr && tally.first->same_address(*ref.host) ? 0 : 1;
        tally.first = tally.first != nullptr ? tally.first : ref.host;
    }
    const auto usual =
        std::max_element(lengths.begin(), lengths.end(), [](const auto& a, const auto& b) {
            return a.second.count < b.second.count;
        });
    for (const auto& [octets, tally] : lengths)
        if (tally.count == 1 && usual->second.count >= 2)
            findings.add(Fault::lone_length, *tally.first, usual->second.first);
}

} // namespace

void check_addresses(HostIndex& hosts, Findings& findings) {
    for (std::span rest(hosts); !rest.empty();) {
        const auto group = first_address_group(rest);
        if (group.size() > 1)
            check_shared_address(group, findings);
        rest = rest.subspan(group.size());
    }
    for (auto first = hosts.begin(); first != hosts.end();) {
        const auto last = std::find_if(
            first, hosts.end(), [start = (*first)->packed().substr(0, 3)](const HostRef& ref) {
                return ref->packed().substr(0, 3) != start;
            });
        check_lengths({first, last}, findings);
        first = last;
    }
    check_system_ids(hosts, findings);
}

} // namespace nsap
