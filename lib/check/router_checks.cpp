#include "check/families.h"

#include "address/layout.h"
#include "address/style.h"

#include <unordered_set>

namespace nsap {
namespace {

using RouterInstance = ConfiguredRouter::Instance;

void check_instance(const RouterInstance& instance, Findings& findings) {
    const StoredHost& first = *instance.nets[0].host;
    for (const HostRef& net : instance.nets)
        if (system_id_number(*net.host) != system_id_number(first))
            findings.add(Fault::mixed_system_id, *net.host, &first);
}

/// Counts the routers among some NETs, as far as three.
class RouterCount {
public:
    void add(const StoredHost& net, const Evidence& evidence) {
        const auto is_same = [&](const StoredHost* seen) {
            // The DNS may call a router by another name than its configuration does.
            return evidence.same_host(*seen, net) ||
                   (system_id_number(*seen) == system_id_number(net) &&
                    (seen->source != Source::config || net.source != Source::config));
        };
        if (seen_.size() < 3 && std::none_of(seen_.begin(), seen_.end(), is_same))
            seen_.push_back(&net);
    }
    size_t size() const { return seen_.size(); }

private:
    std::vector<const StoredHost*> seen_;
};

void check_areas(const Evidence& evidence, Findings& findings) {
    std::vector<Hosts> level_1;
    std::unordered_map<std::string_view, RouterCount> areas;
    for (const ConfiguredRouter& router : evidence.routers)
        for (const RouterInstance& instance : router.instances)
            if (instance.level_1_only)
                level_1.emplace_back(instance.nets);
    for (const Hosts nets : level_1)
        for (const HostRef& net : nets)
            areas[packed_area(*net.host)].add(*net.host, evidence);
    if (areas.empty())
        return;

    RouterCount all;
    for (const HostRef& ref : evidence.hosts) {
        if (!is_net(*ref.host))
            continue;
        all.add(*ref.host, evidence);
        if (const auto area = areas.find(packed_area(*ref.host)); area != areas.end())
            area->second.add(*ref.host, evidence);
    }
    const auto is_shared = [&](const HostRef& net) {
        return areas[packed_area(*net.host)].size() > 1;
    };
    for (const Hosts nets : level_1)
        if (all.size() >= 3 && std::none_of(nets.begin(), nets.end(), is_shared))
            findings.add(Fault::lone_area, *nets[0].host);
}

/// How the system ID is made of one of the loopbacks, if it is.
std::optional<IdScheme> scheme_of(const StoredHost& net, const std::vector<uint32_t>& loopbacks) {
    using enum IdScheme;
    const Address address = net.address();
    for (const IdScheme scheme : {decimal, hex_left, hex_right, rfc1195})
        if (const auto ipv4 = ipv4_in_system_id(system_id_of(address), scheme);
            ipv4 && std::binary_search(loopbacks.begin(), loopbacks.end(), *ipv4))
            return scheme;
    return {};
}

/// A router with no loopback that is known has no say.
void check_loopbacks(const Evidence& evidence, Findings& findings) {
    std::vector<std::pair<const StoredHost*, uint32_t>>
        strays; // each with a loopback of its router
    std::vector<IdScheme> votes;
    size_t voters = 0;
    for (const ConfiguredRouter& router : evidence.routers) {
        if (router.loopbacks.empty())
            continue;
        std::optional<IdScheme> vote;
        std::unordered_set<uint64_t> seen;
        for (const RouterInstance& instance : router.instances) {
            for (const HostRef& net : instance.nets) {
                if (const auto scheme = scheme_of(*net.host, router.loopbacks))
                    vote = scheme;
                else if (seen.insert(system_id_number(*net.host)).second)
                    strays.emplace_back(net.host, router.loopbacks[0]);
            }
        }
        ++voters;
        if (vote)
            votes.push_back(*vote);
    }
    if (2 * votes.size() <= voters)
        return;
    std::sort(votes.begin(), votes.end());
    const IdScheme usual = votes[votes.size() / 2]; // that of the majority, if there is one
    for (const auto& [net, loopback] : strays) {
        Address id;
        append_system_id(id, loopback, usual);
        findings.add(Fault::loopback, *net, nullptr,
                     concat(ipv4_text(loopback), " would make ", dotted_system_id(id.digits())));
    }
}

} // namespace

void check_routers(const Evidence& evidence, Findings& findings) {
    for (const ConfiguredRouter& router : evidence.routers)
        for (const RouterInstance& instance : router.instances)
            check_instance(instance, findings);
    check_areas(evidence, findings);
    check_loopbacks(evidence, findings);
}

} // namespace nsap
