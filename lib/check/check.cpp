#include "check/check.h"

#include "address/layout.h"
#include "check/families.h"

namespace nsap {

void Checker::add(const Host& host) {
    const Address& address = host.parsed.address;
    // An address is split from the right, so without a selector every other check would misread it.
    if (host.parsed.lacks_selector) {
        findings_.add(Fault::no_selector, host.place, missing_selector_message(address));
        return;
    }
    const bool pointer = host.source == Source::pointer;
    const HostRef ref = input_.list.add(host, address);
    (pointer ? input_.pointers : input_.hosts).push_back(ref);
    if (!address.digits().ends_with("00") && has_selector(address)) {
        findings_.add(Fault::selector, *ref.host);
        if (!pointer)
            input_.zeroed.push_back(input_.list.add(host, with_zero_selector(address)));
    }
}

void Checker::add_alias(const Name& alias, const Name& target, Place place, Source source) {
    HostList& list = input_.list;
    if (const auto address = input_.zones.address_of(alias.text()))
        input_.reverse_aliases.push_back(
            list.add({{*address}, target.text(), {}, place, source}, *address));
    else
        input_.aliases.push_back(list.add_alias(alias.text(), target.text(), place, source));
}

void Checker::add_router(RouterFacts&& facts) {
    const HostSpan part = end_part();
    HostIndex hosts(part.begin(), part.end());
    sort_by_address(hosts);
    ConfiguredRouter router{std::move(facts.name), facts.place, {}, {}, std::move(facts.loopbacks)};
    std::ranges::sort(router.loopbacks);
    for (const RouterFacts::Instance& instance : facts.instances) {
        HostIndex nets;
        for (const RouterFacts::Net& net : instance.nets) {
            if (router.addresses.empty())
                router.place = net.place;
            router.addresses.push_back(net.address);
            const HostSpan found = find_address(hosts, net.address);
            if (!found.empty() && holds_system_id(*found.back().host))
                nets.push_back(found.back());
        }
        if (!nets.empty())
            router.instances.push_back({std::move(nets), instance.level_1_only});
    }
    input_.routers.push_back(std::move(router));
}

void Checker::error(Place place, const Problem& problem) {
    findings_.add(Fault::syntax, place, problem.message);
}

void Checker::unread(Place place, const Problem& problem, Severity severity) {
    if (severity == Severity::error)
        findings_.add(Fault::unread, place, problem.message);
    else if (findings_.includes_reader_warnings())
        findings_.add(Fault::unread_warning, place, problem.message);
    else
        reporter().warning(place, problem.message);
}

void Checker::warning(Place place, std::string_view message) {
    if (findings_.includes_reader_warnings())
        findings_.add(Fault::input, place, message);
    else
        reporter().warning(place, message);
}

void Checker::begin_file(std::string_view name) {
    input_.list.file_number(name);
    file_ = name;
    end_part();
}

void Checker::add_zone(Zone&& zone) {
    if (zone.soa)
        input_.whole_zones.emplace_back(part_first_order_, input_.list.size());
    check_cuts(zone, end_part(), findings_);
    input_.zones.add(zone, file_);
}

void Checker::add_fault(ZoneFault fault, Place place, std::string_view detail) {
    constexpr std::array faults{Fault::legacy, Fault::outside_zone, Fault::bad_owner,
                                Fault::doubled_origin};
    findings_.add(faults.at(static_cast<size_t>(fault)), place, detail);
}

HostSpan Checker::end_part() {
    part_first_order_ = input_.list.size();
    return HostSpan(input_.hosts).subspan(std::exchange(part_first_host_, input_.hosts.size()));
}

void Checker::report(Writer& out) {
    input_.sort();
    check_cnames(input_, findings_);
    check_pointers(input_, findings_);
    check_stale_nsaps(input_, findings_);
    check_routers(input_, findings_);
    input_.names = HostIndex(); // frees the memory that check_names() needs

    // Pointers are checked only if there is nothing else, since they would repeat each finding.
    HostIndex hosts = std::move(input_.hosts.empty() ? input_.pointers : input_.hosts);
    check_shapes(hosts, findings_);
    check_addresses(hosts, input_, findings_);
    if (findings_.wants_hints())
        check_names(hosts, input_, findings_);
    check_system_ids(std::move(hosts), input_, findings_);
    reporter().raise(findings_.print(out));
}

} // namespace nsap
