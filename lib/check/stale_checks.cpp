#include "check/families.h"

#include "address/layout.h"
#include "zone/abbreviations.h"

namespace nsap {
namespace {

/// What all the configurations with one host name say together.
struct RouterNets {
    Place place;
    std::set<std::string, std::less<>> addresses; // as digits, with selector 00
    std::set<std::string, std::less<>> system_ids;
    /// The hosts of each name in a forward zone that may be this router's name.
    std::vector<HostSpan> candidates;
};

bool is_forward_net(const HostRef& host) {
    return host->source == Source::forward && holds_system_id(*host.host);
}

NameMap<RouterNets> routers_by_name(const CheckInput& input) {
    NameMap<RouterNets> routers;
    for (const ConfiguredRouter& router : input.routers) {
        RouterNets& nets = routers[router.name];
        if (nets.addresses.empty())
            nets.place = router.place;
        for (const Address& address : router.addresses) {
            nets.addresses.emplace(with_zero_selector(address).digits());
            if (address.octets() >= shortest_net)
                nets.system_ids.emplace(system_id_of(address));
        }
    }
    return routers;
}

/// The router whose name agrees with the most labels of `name`, or null.
RouterNets* find_router(NameMap<RouterNets>& routers, std::string_view name) {
    RouterNets* router = nullptr;
    for (const std::string_view abbreviation : abbreviations_of(name))
        if (const auto found = routers.find(abbreviation); found != routers.end())
            router = &found->second;
    return router;
}

/// "r1" may be short for both r1.lon.test and r1.par.test. Then only the system ID can tell.
bool belongs_to_router(HostSpan named, std::string_view router_name, const RouterNets& router) {
    if (router.candidates.size() == 1 || equal_fold(named[0]->name(), router_name))
        return true;
    return std::ranges::any_of(named, [&router](const HostRef& host) {
        return is_forward_net(host) && router.system_ids.contains(system_id_of(host->address()));
    });
}

void report_stale_records(HostSpan named, const RouterNets& router, Findings& findings) {
    for (const HostRef& host : named)
        if (is_forward_net(host) &&
            !router.addresses.contains(with_zero_selector(host->address()).digits()))
            findings.add(Fault::stale_nsap, *host.host, nullptr, router.place.text());
}

} // namespace

void check_stale_nsaps(const CheckInput& input, Findings& findings) {
    if (input.routers.empty())
        return;
    NameMap<RouterNets> routers = routers_by_name(input);
    for_each_run(HostSpan(input.names), has_same_name, [&routers](HostSpan named) {
        if (std::ranges::none_of(named, is_forward_net))
            return;
        if (RouterNets* router = find_router(routers, named[0]->name()))
            router->candidates.push_back(named);
    });
    for (const auto& [name, router] : routers)
        for (const HostSpan named : router.candidates)
            if (belongs_to_router(named, name, router))
                report_stale_records(named, router, findings);
}

} // namespace nsap
