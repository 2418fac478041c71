#include "check/check.h"

#include "address/layout.h"
#include "check/check_addresses.h"

namespace nsap {

void Checker::begin_file(std::string_view name) {
    list_.file_number(name);
    file_ = name;
}

void Checker::add(const Host& host) {
    const Address& address = host.spelled.address;
    const HostRef ref = list_.add(host, address);
    if (host.spelled.lacks_selector) {
        findings_.add(Fault::no_selector, *ref.host);
        return; // read from the right, its system ID and length would be wrong
    }
    (host.source == Source::pointer ? pointers_ : hosts_).push_back(ref);
    if (!address.digits().ends_with("00") && has_selector(address)) {
        findings_.add(Fault::selector, *ref.host);
        if (host.source != Source::pointer)
            with_selector_.emplace(lower_case(host.name), with_zero_selector(address).digits());
    }
}

std::optional<Address> Checker::reverse_address(const Name& name) const {
    const auto address =
        tree_.dialect_of(name.text()) != nullptr ? tree_.read(name.text(), any_length) : Problem{};
    return address ? std::optional(*address) : std::nullopt;
}

void Checker::add_alias(const Name& alias, const Name& target, Place /*place*/, Source /*source*/) {
    if (const auto address = reverse_address(alias))
        aliased_addresses_.emplace(address->digits());
    else
        aliases_.emplace(lower_case(alias.text()), lower_case(target.text()));
}

void Checker::add_zone(Zone&& zone) {
    const auto claim = [&](const Name& name, const std::string& description) {
        const auto prefix = zone.reverse ? reverse_address(name) : std::nullopt;
        if (zone.reverse && !prefix)
            return;
        auto& entry = zone.reverse ? reverse_zones_[std::string(prefix->digits())]
                                   : forward_zones_[lower_case(name.text())];
        entry = entry.empty() ? description : entry;
        if (prefix)
            reverse_lengths_.insert(prefix->digits().size());
    };
    const bool all_cut =
        std::find(zone.cuts.begin(), zone.cuts.end(), zone.apex) != zone.cuts.end();
    claim(zone.apex, all_cut ? "" : concat("the zone ", zone.apex.shown(), " in ", file_));
    for (const Name& cut : zone.cuts)
        claim(cut, "");
}

void Checker::legacy(Place place, const std::vector<Edit>& edits) {
    findings_.add(Fault::legacy, place,
                  concat(quote(edits[0].old_text),
                         " is in a form older than RFC 1706; nsapzone upgrade rewrites it"));
}

void Checker::error(Place place, const Problem& problem) {
    findings_.add(Fault::syntax, place, problem.message);
}

std::string_view Checker::reverse_zone_of(const Address& address) const {
    for (const size_t length : reverse_lengths_)
        if (const auto zone = reverse_zones_.find(std::string(address.digits().substr(0, length)));
            zone != reverse_zones_.end())
            return zone->second;
    return {};
}

std::string_view Checker::forward_zone_of(std::string_view name) const {
    for (;; name = parent_of(name)) {
        if (const auto zone = forward_zones_.find(std::string(name)); zone != forward_zones_.end())
            return zone->second;
        if (name.empty())
            return {};
    }
}

void Checker::check_missing_pointers() {
    const auto has_pointer = [this](const Address& address) {
        return !find_address(pointers_, address).empty() ||
               aliased_addresses_.contains(address.digits());
    };
    for (const HostRef& ref : hosts_) {
        const Address address = ref->address();
        const auto zone = reverse_zone_of(address);
        if (!zone.empty() && !is_wildcard(ref->name()) && !has_pointer(address) &&
            !has_pointer(with_zero_selector(address)))
            findings_.add(Fault::missing_ptr, list_.place_of(*ref.host), zone, ref.host);
    }
}

/// hosts_ must be grouped by name.
void Checker::check_pointer(const StoredHost& pointer) {
    if (tree_.dialect_of(pointer.name()) != nullptr) {
        findings_.add(Fault::missing_dot, pointer);
        return;
    }
    std::string name = lower_case(pointer.name());
    for (int step = 0; step < 16 && aliases_.contains(name); ++step)
        name = aliases_[name];
    auto named = find_name(hosts_, name);
    for (std::string_view above = name; named.empty() && !above.empty();) {
        above = parent_of(above);
        named = find_name(hosts_, concat("*.", above));
    }
    const Address address = pointer.address();
    if (has_address(named, address) ||
        with_selector_.contains({name, std::string(address.digits())}))
        return;
    if (!named.empty())
        findings_.add(Fault::stale_ptr, pointer, named[0].host);
    else if (const auto zone = forward_zone_of(name); !zone.empty())
        findings_.add(Fault::stale_ptr, list_.place_of(pointer), zone, &pointer);
}

void Checker::report(bool json, bool strict, Writer& out) {
    sort_by_address(hosts_);
    sort_by_address(pointers_);
    if (!reverse_zones_.empty())
        check_missing_pointers();
    if (!pointers_.empty()) {
        group_by_name(hosts_);
        for (const HostRef& ref : pointers_)
            check_pointer(*ref.host);
        sort_by_address(hosts_);
    }
    // Beside their sources, pointers would only repeat each finding.
    check_addresses(hosts_.empty() ? pointers_ : hosts_, findings_);
    reporter().raise(findings_.print(json, strict, out));
}

} // namespace nsap
