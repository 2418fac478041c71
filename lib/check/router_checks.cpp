#include "check/families.h"

#include "address/layout.h"
#include "address/style.h"
#include "zone/abbreviations.h"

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

/// Counts the different routers among some NETs, up to three.
class RouterCount {
public:
    void add(const StoredHost& net, const CheckInput& input) {
        const auto is_same = [&](const StoredHost* seen) {
            if (input.same_host(*seen, net))
                return true;
            // The DNS may call a router by another name than its configuration does.
            const bool both_configured =
                seen->source == Source::config && net.source == Source::config;
            return !both_configured && system_id_number(*seen) == system_id_number(net);
        };
        if (seen_.size() < 3 && std::ranges::none_of(seen_, is_same))
            seen_.push_back(&net);
    }
    size_t size() const { return seen_.size(); }

private:
    std::vector<const StoredHost*> seen_;
};

void check_areas(const CheckInput& input, Findings& findings) {
    std::vector<HostSpan> level_1;
    std::unordered_map<std::string_view, RouterCount> areas;
    for (const ConfiguredRouter& router : input.routers)
        for (const RouterInstance& instance : router.instances)
            if (instance.level_1_only)
                level_1.emplace_back(instance.nets);
    for (const HostSpan nets : level_1)
        for (const HostRef& net : nets)
            areas[packed_area(*net.host)].add(*net.host, input);
    if (areas.empty())
        return;

    RouterCount all;
    for (const HostRef& ref : input.hosts) {
        if (!holds_system_id(*ref.host))
            continue;
        all.add(*ref.host, input);
        if (const auto area = areas.find(packed_area(*ref.host)); area != areas.end())
            area->second.add(*ref.host, input);
    }
    const auto is_shared = [&](const HostRef& net) {
        return areas[packed_area(*net.host)].size() > 1;
    };
    for (const HostSpan nets : level_1)
        if (all.size() >= 3 && std::ranges::none_of(nets, is_shared))
            findings.add(Fault::lone_area, *nets[0].host);
}

/// The scheme that makes the system ID from one of the loopbacks, if there is one.
std::optional<IdScheme> scheme_of(const StoredHost& net, const std::vector<uint32_t>& loopbacks) {
    using enum IdScheme;
    const Address address = net.address();
    for (const IdScheme scheme : {decimal, hex_left, hex_right, rfc1195})
        if (const auto ipv4 = ipv4_in_system_id(system_id_of(address), scheme);
            ipv4 && std::binary_search(loopbacks.begin(), loopbacks.end(), *ipv4))
            return scheme;
    return {};
}

/// Routers with no known loopback are not counted.
void check_loopbacks(const CheckInput& input, Findings& findings) {
    // Each NET that is made from no loopback, with a loopback of its router.
    std::vector<std::pair<const StoredHost*, uint32_t>> exceptions;
    std::vector<IdScheme> schemes;
    size_t routers = 0;
    for (const ConfiguredRouter& router : input.routers) {
        if (router.loopbacks.empty() || router.instances.empty())
            continue;
        std::optional<IdScheme> router_scheme;
        std::unordered_set<uint64_t> seen;
        for (const RouterInstance& instance : router.instances) {
            for (const HostRef& net : instance.nets) {
                if (const auto scheme = scheme_of(*net.host, router.loopbacks))
                    router_scheme = scheme;
                else if (seen.insert(system_id_number(*net.host)).second)
                    exceptions.emplace_back(net.host, router.loopbacks[0]);
            }
        }
        ++routers;
        if (router_scheme)
            schemes.push_back(*router_scheme);
    }
    if (2 * schemes.size() <= routers)
        return;
    std::ranges::sort(schemes);
    // If one scheme has a majority, it is the median.
    const IdScheme usual = schemes[schemes.size() / 2];
    for (const auto& [net, loopback] : exceptions) {
        const Address id = system_id_from_ipv4(loopback, usual);
        findings.add(Fault::loopback, *net, nullptr,
                     concat(ipv4_text(loopback), " would make ", dotted_system_id(id.digits())));
    }
}

void check_zero_system_ids(const CheckInput& input, Findings& findings) {
    for (const HostRef& ref : input.hosts) {
        const StoredHost& host = *ref.host;
        if (is_from_router(host) && holds_system_id(host) && system_id_number(host) == 0)
            findings.add(Fault::zero_system_id, host);
    }
}

/// Whether a host has the router's name, an abbreviation of it, or the name that it is an alias of.
bool has_net_by_name(std::string_view router, const CheckInput& input) {
    for (const std::string_view name : abbreviations_of(router))
        for (const HostRef& host : find_name(input.names, input.canonical(name)))
            if (holds_system_id(*host.host))
                return true;
    return false;
}

void check_missing_nets(const CheckInput& input, Findings& findings) {
    NameSet without_net;
    for (const ConfiguredRouter& router : input.routers)
        if (router.addresses.empty())
            without_net.insert(router.name);
    for (const ConfiguredRouter& router : input.routers)
        if (!router.addresses.empty())
            without_net.erase(router.name);
    // Another source may have the router under a fuller name.
    for (const HostIndex* hosts : {&input.hosts, &input.pointers})
        for (const HostRef& host : *hosts)
            if (!without_net.empty() && holds_system_id(*host.host))
                for (const std::string_view name : abbreviations_of(host->name()))
                    without_net.erase(name);
    for (const ConfiguredRouter& router : input.routers)
        if (without_net.erase(router.name) > 0 && !has_net_by_name(router.name, input))
            findings.add(Fault::no_net, router.place, quote(router.name));
}

} // namespace

void check_routers(const CheckInput& input, Findings& findings) {
    for (const ConfiguredRouter& router : input.routers)
        for (const RouterInstance& instance : router.instances)
            check_instance(instance, findings);
    if (!findings.wants_hints())
        return;
    check_areas(input, findings);
    check_loopbacks(input, findings);
    check_zero_system_ids(input, findings);
    check_missing_nets(input, findings);
}

} // namespace nsap
