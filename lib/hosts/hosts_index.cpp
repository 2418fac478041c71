#include "hosts/hosts_index.h"

#include "address/layout.h"

namespace nsap {
namespace {

uint64_t number_of(std::string_view digits) {
    uint64_t number = 0;
    for (const char digit : digits)
        number = number << 4 | hex_value(digit);
    return number;
}

bool by_first_label(std::string_view a, std::string_view b) {
    return compare_fold(first_label(a), first_label(b)) < 0;
}

HostsIndex::Hosts distinct(std::span<const HostRef> refs) {
    HostIndex copy(refs.begin(), refs.end());
    group_by_name(copy);
    HostsIndex::Hosts hosts;
    for (const HostRef& ref : copy)
        if (hosts.empty() || !ref->same_address(*hosts.back()) ||
            !equal_fold(ref->name(), hosts.back()->name()))
            hosts.push_back(ref.host);
    std::sort(hosts.begin(), hosts.end(),
              [](const auto* a, const auto* b) { return a->order < b->order; });
    return hosts;
}

} // namespace

void HostsIndex::add(const Host& host) {
    if (is_wildcard(host.name))
        return;
    const Address& address = host.spelled.address;
    const HostRef ref = list_.add(host, address);
    names_.push_back(ref);
    if (host.source != Source::system_id)
        addresses_.push_back(ref);
    if (host.source == Source::system_id ||
        (!is_prefix(address) && !address.digits().starts_with("35")))
        system_ids_.push_back(
            {number_of(host.source == Source::system_id ? address.digits() : system_id_of(address)),
             ref.host});
}

void HostsIndex::add_alias(const Name& alias, const Name& target, Place /*place*/,
                           Source /*source*/) {
    aliases_.emplace(lower_case(alias.text()), lower_case(target.text()));
}

void HostsIndex::build() {
    for (const HostRef& ref : names_)
        if (contains(ref->name(), '.'))
            full_names_.push_back(ref->name());
    for (const auto& [alias, target] : aliases_)
        if (contains(alias, '.'))
            full_names_.emplace_back(alias);
    std::stable_sort(full_names_.begin(), full_names_.end(), by_first_label);
    sort_by_address(addresses_);
    group_by_name(names_);
    std::sort(system_ids_.begin(), system_ids_.end(), has_lower_key);
}

std::string HostsIndex::resolve_aliases(std::string name) const {
    for (size_t step = 0;
         step < most_steps && find_name(names_, name).empty() && aliases_.contains(name); ++step)
        name = aliases_.at(name);
    return name;
}

Result<HostsIndex::Hosts> HostsIndex::by_name(std::string_view name) const {
    const bool absolute = name.ends_with('.');
    name.remove_suffix(absolute ? 1 : 0);
    auto hosts = find_name(names_, resolve_aliases(lower_case(name)));
    if (hosts.empty() && !absolute && !contains(name, '.')) {
        const auto [first, last] =
            std::equal_range(full_names_.begin(), full_names_.end(), name, by_first_label);
        for (auto full = first; full != last; ++full) {
            const auto these = find_name(names_, resolve_aliases(lower_case(*full)));
            if (!hosts.empty() && !these.empty() && these.data() != hosts.data())
                return Problem{concat("could be ", hosts[0]->name(), " or ", these[0]->name(),
                                      "; write the name in full")};
            hosts = these.empty() ? hosts : these;
        }
    }
    return distinct(hosts);
}

HostsIndex::Hosts HostsIndex::by_address(const Address& address) const {
    return distinct(find_address(addresses_, address));
}

HostsIndex::Hosts HostsIndex::by_system_id(std::string_view digits, bool bare_only) const {
    const auto [first, last] = std::equal_range(system_ids_.begin(), system_ids_.end(),
                                                HostRef{number_of(digits), nullptr}, has_lower_key);
    Hosts hosts = distinct({first, last});
    std::erase_if(hosts, [bare_only](const StoredHost* host) {
        return bare_only && host->source != Source::system_id;
    });
    return hosts;
}

} // namespace nsap
