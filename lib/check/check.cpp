#include "check/check.h"

#include "address/layout.h"
#include "check/families.h"

namespace nsap {

void Checker::add(const Host& host) {
    const Address& address = host.parsed.address;
    if (host.parsed.lacks_selector) // read from the right, its system ID and length would be wrong
        return findings_.add(Fault::no_selector, host.place, missing_selector_message(address));
    const bool pointer = host.source == Source::pointer;
    const HostRef ref = evidence_.list.add(host, address);
    (pointer ? evidence_.pointers : evidence_.hosts).push_back(ref);
    if (!address.digits().ends_with("00") && has_selector(address)) {
        findings_.add(Fault::selector, *ref.host);
        if (!pointer)
            evidence_.zeroed.push_back(evidence_.list.add(host, with_zero_selector(address)));
    }
}

void Checker::add_alias(const Name& alias, const Name& target, Place place, Source source) {
    HostList& list = evidence_.list;
    if (const auto address = evidence_.zones.address_of(alias.text()))
        evidence_.reverse_aliases.push_back(
            list.add({{*address}, target.text(), {}, place, source}, *address));
    else
        evidence_.aliases.push_back(list.add_alias(alias.text(), target.text(), place, source));
}

/// A NET that made no host, being left out on request or in error, is left out here too.
void Checker::add_router(RouterFacts&& facts) {
    const Hosts part = end_part();
    HostIndex hosts(part.begin(), part.end());
    sort_by_address(hosts);
    ConfiguredRouter router{{}, std::move(facts.loopbacks)};
    std::sort(router.loopbacks.begin(), router.loopbacks.end());
    for (const RouterFacts::Instance& instance : facts.instances) {
        HostIndex nets;
        for (const RouterFacts::Net& net : instance.nets)
            if (const Hosts found = find_address(hosts, net.address);
                !found.empty() && is_net(*found.back().host))
                nets.push_back(found.back());
        if (!nets.empty())
            router.instances.push_back({std::move(nets), instance.level_1_only});
    }
    if (!router.instances.empty())
        evidence_.routers.push_back(std::move(router));
}

void Checker::error(Place place, const Problem& problem) {
    findings_.add(Fault::syntax, place, problem.message);
}

void Checker::unread(Place place, const Problem& problem, Severity /*severity*/) {
    findings_.add(Fault::unread, place, problem.message);
}

void Checker::begin_file(std::string_view name) {
    evidence_.list.file_number(name);
    file_ = name;
    end_part();
}

void Checker::add_zone(Zone&& zone) {
    if (zone.soa)
        evidence_.whole_zones.emplace_back(part_first_order_, evidence_.list.size());
    check_cuts(zone, end_part(), findings_);
    evidence_.zones.add(zone, file_);
}

void Checker::legacy(Place place, const std::vector<Edit>& edits) {
    findings_.add(Fault::legacy, place, quote(edits[0].old_text));
}

bool Checker::outside_zone(Place place, std::string_view owner, const Name& apex,
                           Source /*source*/) {
    findings_.add(Fault::outside_zone, place,
                  concat(quote(owner), " is outside the zone ", apex.shown()));
    return true;
}

void Checker::bad_owner(Place place, const Problem& problem) {
    findings_.add(Fault::bad_owner, place, problem.message);
}

void Checker::doubled_origin(Place place, const Name& owner, const Name& /*origin*/) {
    findings_.add(Fault::doubled_origin, place, quote(owner.text()));
}

Hosts Checker::end_part() {
    part_first_order_ = evidence_.list.size();
    return Hosts(evidence_.hosts).subspan(std::exchange(part_first_host_, evidence_.hosts.size()));
}

void Checker::report(Writer& out) {
    evidence_.sort();
    check_cnames(evidence_, findings_);
    check_pointers(evidence_, findings_);
    check_routers(evidence_, findings_);
    evidence_.names = HostIndex(); // makes room for check_names()

    // Beside their sources, pointers would only repeat each finding.
    HostIndex hosts = std::move(evidence_.hosts.empty() ? evidence_.pointers : evidence_.hosts);
    check_shapes(hosts, findings_);
    check_addresses(hosts, evidence_, findings_);
    if (findings_.wants(Fault::duplicate_name))
        check_names(hosts, findings_);
    check_system_ids(std::move(hosts), evidence_, findings_);
    reporter().raise(findings_.print(out));
}

} // namespace nsap
