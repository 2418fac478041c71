#include "hosts/system_id_scope.h"

#include "address/layout.h"

namespace nsap {
namespace {

std::string_view area_octets(const StoredHost& net) {
    constexpr size_t system_id_and_selector = 7;
    return net.packed().substr(0, net.packed().size() - system_id_and_selector);
}

/// The octets up to the end of the ARS field. Empty if the address is not an ATN address.
std::string_view atn_routing_domain(const StoredHost& net) {
    constexpr std::string_view atn_prefix("\x47\x00\x27", 3);
    constexpr size_t domain_octets = 11;
    const bool is_atn = net.packed().size() == longest_nsap && net.packed().starts_with(atn_prefix);
    return is_atn ? net.packed().substr(0, domain_octets) : std::string_view();
}

/// The earlier hosts that a later one is compared with. Few need to be kept: if two share a name
/// or an area, a third with that name or area can show no conflict that they do not show.
class EarlierHosts {
public:
    struct Comparison {
        const StoredHost* conflict = nullptr;
        size_t with_same_name = 0;
        size_t with_same_area = 0;
        bool is_repeat = false;
    };

    Comparison compare(const StoredHost& host, const SameHostTest& same_host) const {
        Comparison result;
        for (const StoredHost* earlier : hosts_) {
            const bool same_name = same_host(*earlier, host);
            const bool same_area = area_octets(*earlier) == area_octets(host);
            if (!same_name && !same_area && result.conflict == nullptr)
                result.conflict = earlier;
            result.with_same_name += same_name ? 1 : 0;
            result.with_same_area += same_area ? 1 : 0;
            result.is_repeat = result.is_repeat || (same_name && same_area);
        }
        return result;
    }

    /// Returns how the host compares with those that were added before it.
    Comparison add(const StoredHost& host, const SameHostTest& same_host) {
        constexpr size_t enough = 6;
        const Comparison result = compare(host, same_host);
        const bool is_new =
            !result.is_repeat && result.with_same_name < 2 && result.with_same_area < 2;
        if (is_new && hosts_.size() < enough)
            hosts_.push_back(&host);
        return result;
    }

private:
    std::vector<const StoredHost*> hosts_;
};

} // namespace

bool holds_system_id(const StoredHost& host) {
    if (host.source == Source::config || host.source == Source::running)
        return host.digits % 2 == 0 && host.digits / 2 >= shortest_net;
    return has_system_id(host.address());
}

bool is_abbreviation_of(std::string_view name, std::string_view full) {
    return starts_with_fold(full, name) && (full.size() == name.size() || full[name.size()] == '.');
}

std::vector<DuplicateSystemId> find_duplicate_system_ids(std::span<const HostRef> nets,
                                                         const SameHostTest& same_host) {
    std::vector<DuplicateSystemId> duplicates;
    EarlierHosts all;
    EarlierHosts not_atn;
    std::unordered_map<std::string_view, EarlierHosts> by_atn_domain;
    for (const HostRef& ref : nets) {
        const StoredHost& host = *ref.host;
        auto comparison = all.add(host, same_host);
        if (const auto domain = atn_routing_domain(host); domain.empty()) {
            not_atn.add(host, same_host);
        } else {
            comparison = by_atn_domain[domain].add(host, same_host);
            if (comparison.conflict == nullptr)
                comparison.conflict = not_atn.compare(host, same_host).conflict;
        }
        if (comparison.conflict != nullptr && !comparison.is_repeat)
            duplicates.push_back({comparison.conflict, &host});
    }
    return duplicates;
}

} // namespace nsap
