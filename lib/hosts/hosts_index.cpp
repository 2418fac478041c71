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

bool has_lower_label(const HostRef& a, const HostRef& b) {
    return by_first_label(a->name(), b->name());
}

bool is_repeat(const HostRef& a, const HostRef& b) {
    return a.key == b.key && a->same_address(*b.host) && equal_fold(a->name(), b->name());
}

} // namespace

bool is_bare_id(const StoredHost& host) {
    return host.source == Source::system_id ||
           (host.source == Source::name_map && host.packed().size() == 6);
}

Address stored_form(const ParsedAddress& parsed) {
    return parsed.lacks_selector ? with_selector_added(parsed.address)
                                 : with_zero_selector(parsed.address);
}

void HostsIndex::add(const Host& host) {
    if (is_wildcard(host.name))
        return;
    const HostRef ref = list_.add(host, host.parsed.address);
    (host.source == Source::name_map ? name_maps_ : first_hand_).names.push_back(ref);
    if (host.source == Source::config || host.source == Source::running ||
        host.source == Source::system_id)
        routers_.push_back(ref);
}

void HostsIndex::add_alias(const Name& alias, const Name& target, Place /*place*/,
                           Source /*source*/) {
    first_hand_.aliases.emplace(lower_case(alias.text()), lower_case(target.text()));
}

void HostsIndex::build() {
    first_hand_.build();
    name_maps_.build();
    sort_by_address(routers_);
}

void HostsIndex::Tier::build() {
    group_by_name(names);
    names.erase(std::unique(names.begin(), names.end(), is_repeat), names.end());
    for (const HostRef& ref : names) {
        const Address address = ref->address();
        const bool bare = is_bare_id(*ref.host);
        (bare ? bare_ids : addresses).push_back(ref);
        if (bare || (!is_prefix(address) && !address.digits().starts_with("35")))
            system_ids.push_back(
                {number_of(bare ? address.digits() : system_id_of(address)), ref.host});
    }
    for (HostIndex* index : {&addresses, &bare_ids}) {
        sort_by_address(*index);
        for (std::span rest(*index); !rest.empty();) {
            const auto group = first_address_group(rest);
            std::sort(group.begin(), group.end(), has_lower_label);
            rest = rest.subspan(group.size());
        }
    }
    std::sort(system_ids.begin(), system_ids.end(), [](const HostRef& a, const HostRef& b) {
        return a.key != b.key ? a.key < b.key : has_lower_label(a, b);
    });
    list_full_names();
}

void HostsIndex::Tier::list_full_names() {
    for (const HostRef& ref : names)
        if (contains(ref->name(), '.'))
            full_names.push_back(ref->name());
    for (const auto& [alias, target] : aliases)
        if (contains(alias, '.') && !by_full_name(alias).empty())
            full_names.emplace_back(alias);
    std::sort(full_names.begin(), full_names.end(), [](std::string_view a, std::string_view b) {
        const int order = compare_fold(first_label(a), first_label(b));
        return (order != 0 ? order : compare_fold(a, b)) < 0;
    });
    const auto lead_to_one_host = [this](std::string_view a, std::string_view b) {
        return equal_fold(first_label(a), first_label(b)) &&
               by_full_name(a).data() == by_full_name(b).data();
    };
    full_names.erase(std::unique(full_names.begin(), full_names.end(), lead_to_one_host),
                     full_names.end());
}

HostsIndex::Hosts HostsIndex::Tier::by_full_name(std::string_view name) const {
    for (size_t step = 0;; ++step) {
        const Hosts hosts = find_name(names, name);
        const auto alias = hosts.empty() ? aliases.find(lower_case(name)) : aliases.end();
        if (alias == aliases.end() || step == most_steps)
            return hosts;
        name = alias->second;
    }
}

Result<HostsIndex::Hosts> HostsIndex::Tier::by_name(std::string_view name) const {
    const Hosts hosts = by_full_name(name.substr(0, name.size() - (name.ends_with('.') ? 1 : 0)));
    if (!hosts.empty() || contains(name, '.'))
        return hosts;
    const auto [first, last] =
        std::equal_range(full_names.begin(), full_names.end(), name, by_first_label);
    if (last - first > 1)
        return Problem{concat("could be ", by_full_name(first[0])[0]->name(), " or ",
                              by_full_name(first[1])[0]->name(), "; write the name in full")};
    return first == last ? hosts : by_full_name(*first);
}

HostsIndex::Hosts HostsIndex::Tier::by_address(const ParsedAddress& parsed) const {
    const Address stored = stored_form(parsed);
    Hosts hosts = find_address(addresses, parsed.address);
    if (hosts.empty())
        hosts = find_address(addresses, stored);
    if (hosts.empty() && has_system_id(stored))
        hosts = find_address(bare_ids, Address(system_id_of(stored)));
    return hosts;
}

HostsIndex::Hosts HostsIndex::Tier::by_system_id(std::string_view digits) const {
    const auto [first, last] = std::equal_range(system_ids.begin(), system_ids.end(),
                                                HostRef{number_of(digits), nullptr}, has_lower_key);
    return {first, last};
}

Result<HostsIndex::Hosts> HostsIndex::by_name(std::string_view name) const {
    const auto hosts = first_hand_.by_name(name);
    return !hosts || !hosts->empty() ? hosts : name_maps_.by_name(name);
}

HostsIndex::Hosts HostsIndex::by_address(const ParsedAddress& parsed) const {
    const Hosts hosts = first_hand_.by_address(parsed);
    return hosts.empty() ? name_maps_.by_address(parsed) : hosts;
}

HostsIndex::Hosts HostsIndex::by_system_id(std::string_view digits) const {
    const Hosts hosts = first_hand_.by_system_id(digits);
    return hosts.empty() ? name_maps_.by_system_id(digits) : hosts;
}

std::optional<std::array<const StoredHost*, 2>>
HostsIndex::rivals_for(const Address& address) const {
    const Hosts routers = find_address(routers_, address);
    for (const HostRef& other : routers)
        if (!equal_fold(first_label(other->name()), first_label(routers[0]->name())))
            return {{routers[0].host, other.host}};
    return {};
}

HostsIndex::Hosts with_first_label(HostsIndex::Hosts hosts, std::string_view label) {
    const auto first =
        std::partition_point(hosts.begin(), hosts.end(), [label](const HostRef& ref) {
            return by_first_label(ref->name(), label);
        });
    return {first, std::partition_point(first, hosts.end(), [label](const HostRef& ref) {
                return equal_fold(first_label(ref->name()), label);
            })};
}

const StoredHost* find_any_selector(HostsIndex::Hosts hosts, const Address& address) {
    const Address wanted = with_zero_selector(address);
    const auto stem = wanted.digits().substr(0, wanted.digits().size() - 2);
    auto at = std::partition_point(hosts.begin(), hosts.end(), [&wanted](const HostRef& ref) {
        return ref->address().digits() < wanted.digits();
    });
    for (; at != hosts.end() && (*at)->address().digits().starts_with(stem); ++at)
        if (with_zero_selector((*at)->address()) == wanted)
            return at->host;
    return nullptr;
}

} // namespace nsap
