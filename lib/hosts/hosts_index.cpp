#include "hosts/hosts_index.h"

#include "address/layout.h"

namespace nsap {
namespace {

uint64_t system_id_key(std::string_view digits) {
    uint64_t number = 0;
    for (const char digit : digits)
        number = number << 4 | hex_value(digit);
    return number;
}

/// Compares the first labels of two names as compare_fold() would, but stops at the first
/// difference. Sorting spends most of its time here.
int compare_first_labels(std::string_view a, std::string_view b) {
    bool is_escaped = false;
    for (size_t at = 0;; ++at) {
        const bool a_ends = at == a.size() || (a[at] == '.' && !is_escaped);
        const bool b_ends = at == b.size() || (b[at] == '.' && !is_escaped);
        if (a_ends || b_ends)
            return static_cast<int>(b_ends) - static_cast<int>(a_ends);
        if (a[at] != b[at] && to_lower(a[at]) != to_lower(b[at]))
            return to_lower(a[at]) - to_lower(b[at]);
        is_escaped = !is_escaped && a[at] == '\\';
    }
}

bool first_label_less(std::string_view a, std::string_view b) {
    return compare_first_labels(a, b) < 0;
}

bool host_label_less(const HostRef& a, const HostRef& b) {
    return first_label_less(a->name(), b->name());
}

bool is_repeated_host(const HostRef& a, const HostRef& b) {
    return a.key == b.key && a->same_address(*b.host) && equal_fold(a->name(), b->name());
}

/// The digits by which a system ID finds the host at `address`. Empty if there are none.
std::string_view indexed_system_id(const StoredHost& host, const Address& address) {
    if (is_bare_id(host))
        return address.digits();
    const bool embeds_ip_address = address.digits().starts_with("35");
    const bool has_id = (!is_prefix(address) && !embeds_ip_address) || holds_system_id(host);
    return has_id ? system_id_of(address) : "";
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
    (host.source == Source::name_map ? name_maps_ : primary_).names.push_back(ref);
    if (host.source == Source::config || host.source == Source::running ||
        host.source == Source::system_id)
        routers_.push_back(ref);
}

void HostsIndex::add_alias(const Name& alias, const Name& target, Place /*place*/,
                           Source /*source*/) {
    primary_.aliases.emplace(lower_case(alias.text()), lower_case(target.text()));
}

void HostsIndex::build() {
    primary_.build();
    name_maps_.build();
    keep_conflicting_routers();
}

void HostsIndex::keep_conflicting_routers() {
    sort_by_address(routers_);
    HostIndex conflicting;
    for_each_run(std::span(routers_), has_same_address, [&conflicting](Matches routers) {
        const auto label = first_label(routers[0]->name());
        const auto other = std::ranges::find_if(routers, [label](const auto& ref) {
            return compare_first_labels(ref->name(), label) != 0;
        });
        if (other != routers.end())
            conflicting.insert(conflicting.end(), {routers[0], *other});
    });
    routers_ = std::move(conflicting);
}

void HostsIndex::Tier::build() {
    group_by_name(names);
    names.erase(std::unique(names.begin(), names.end(), is_repeated_host), names.end());
    for (const HostRef& ref : names) {
        const Address address = ref->address();
        (is_bare_id(*ref.host) ? bare_ids : addresses).push_back(ref);
        if (const auto id = indexed_system_id(*ref.host, address); !id.empty())
            system_ids.push_back({system_id_key(id), ref.host});
    }
    for (HostIndex* index : {&addresses, &bare_ids}) {
        sort_by_address(*index);
        for_each_run(std::span(*index), has_same_address,
                     [](std::span<HostRef> group) { std::ranges::sort(group, host_label_less); });
    }
    std::ranges::sort(system_ids, [](const HostRef& a, const HostRef& b) {
        return a.key != b.key ? a.key < b.key : host_label_less(a, b);
    });
    if (!bare_ids.empty())
        drop_bare_ids_of_known_names();
    list_full_names();
    list_duplicate_ids();
}

/// A name that has a whole address is answered with that, and not with a bare system ID as well.
void HostsIndex::Tier::drop_bare_ids_of_known_names() {
    const auto is_whole = [](const HostRef& ref) { return !is_bare_id(*ref.host); };
    HostIndex kept;
    for_each_run(std::span(names), has_same_name, [&](Matches hosts) {
        if (std::ranges::any_of(hosts, is_whole))
            std::copy_if(hosts.begin(), hosts.end(), std::back_inserter(kept), is_whole);
        else
            kept.insert(kept.end(), hosts.begin(), hosts.end());
    });
    names = std::move(kept);
}

void HostsIndex::Tier::list_duplicate_ids() {
    const SameHostTest same_host = [this](const StoredHost& a, const StoredHost& b) {
        return is_name_of(a.name(), b.name()) || is_name_of(b.name(), a.name());
    };
    for_each_run(std::span(system_ids), has_same_key, [&](Matches hosts) {
        if (hosts.size() == 1)
            return;
        HostIndex nets = in_input_order(hosts);
        std::erase_if(nets, [](const HostRef& ref) { return !holds_system_id(*ref.host); });
        const auto found = find_duplicate_system_ids(nets, same_host);
        if (!found.empty())
            duplicate_ids.emplace(hosts[0].key, HostConflict{found[0].earlier, found[0].later});
    });
}

/// Whether `name` is an abbreviation or an alias of `host`. An alias may lack the host's domain.
bool HostsIndex::Tier::is_name_of(std::string_view name, std::string_view host) const {
    const auto is_alias_of_host = [&](std::string_view alias) {
        const auto found = aliases.find(lower_case(alias));
        const Matches targets = found == aliases.end() ? Matches() : by_full_name(found->second);
        return !targets.empty() && equal_fold(targets[0]->name(), host);
    };
    if (is_abbreviation_of(name, host))
        return true;
    return !aliases.empty() &&
           (is_alias_of_host(name) || is_alias_of_host(concat(name, '.', parent_of(host))));
}

void HostsIndex::Tier::list_full_names() {
    for (const HostRef& ref : names)
        if (contains(ref->name(), '.'))
            full_names.push_back(ref->name());
    for (const auto& [alias, target] : aliases)
        if (contains(alias, '.') && !by_full_name(alias).empty())
            full_names.emplace_back(alias);
    std::ranges::sort(full_names, [](std::string_view a, std::string_view b) {
        const int order = compare_first_labels(a, b);
        return (order != 0 ? order : compare_fold(a, b)) < 0;
    });
    const auto lead_to_one_host = [this](std::string_view a, std::string_view b) {
        return compare_first_labels(a, b) == 0 && by_full_name(a).data() == by_full_name(b).data();
    };
    full_names.erase(std::unique(full_names.begin(), full_names.end(), lead_to_one_host),
                     full_names.end());
}

HostsIndex::Matches HostsIndex::Tier::by_full_name(std::string_view name) const {
    for (size_t step = 0;; ++step) {
        const Matches hosts = find_name(names, name);
        const auto alias = hosts.empty() ? aliases.find(lower_case(name)) : aliases.end();
        if (alias == aliases.end() || step == most_steps)
            return hosts;
        name = alias->second;
    }
}

Result<HostsIndex::Matches> HostsIndex::Tier::by_name(std::string_view name) const {
    const Matches hosts = by_full_name(name.substr(0, name.size() - (name.ends_with('.') ? 1 : 0)));
    if (!hosts.empty() || contains(name, '.'))
        return hosts;
    const auto [first, last] =
        std::equal_range(full_names.begin(), full_names.end(), name, first_label_less);
    if (last - first > 1)
        return Problem{concat("it could be ", by_full_name(first[0])[0]->name(), " or ",
                              by_full_name(first[1])[0]->name(), "; write the name in full")};
    return first == last ? hosts : by_full_name(*first);
}

HostsIndex::Matches HostsIndex::Tier::by_address(const ParsedAddress& parsed) const {
    const Address stored = stored_form(parsed);
    Matches hosts = find_address(addresses, parsed.address);
    if (hosts.empty())
        hosts = find_address(addresses, stored);
    if (hosts.empty() && has_system_id(stored))
        hosts = find_address(bare_ids, Address(system_id_of(stored)));
    return hosts;
}

HostsIndex::Matches HostsIndex::Tier::by_system_id(std::string_view digits) const {
    const auto [first, last] =
        std::equal_range(system_ids.begin(), system_ids.end(),
                         HostRef{system_id_key(digits), nullptr}, has_lower_key);
    return {first, last};
}

Result<HostsIndex::Matches> HostsIndex::by_name(std::string_view name) const {
    const auto hosts = primary_.by_name(name);
    return !hosts || !hosts->empty() ? hosts : name_maps_.by_name(name);
}

HostsIndex::Matches HostsIndex::by_address(const ParsedAddress& parsed) const {
    const Matches hosts = primary_.by_address(parsed);
    return hosts.empty() ? name_maps_.by_address(parsed) : hosts;
}

HostsIndex::Matches HostsIndex::by_system_id(std::string_view digits) const {
    const Matches hosts = primary_.by_system_id(digits);
    return hosts.empty() ? name_maps_.by_system_id(digits) : hosts;
}

std::optional<HostConflict> HostsIndex::duplicate_system_id(std::string_view digits) const {
    const Tier& tier = primary_.by_system_id(digits).empty() ? name_maps_ : primary_;
    const auto found = tier.duplicate_ids.find(system_id_key(digits));
    if (found == tier.duplicate_ids.end())
        return {};
    return found->second;
}

std::optional<HostConflict> HostsIndex::duplicate_address(const Address& address) const {
    const Matches routers = find_address(routers_, address);
    if (routers.empty())
        return {};
    return HostConflict{routers[0].host, routers[1].host};
}

std::string HostsIndex::describe(const HostConflict& conflict) const {
    const auto with_place = [this](const StoredHost& host) {
        return concat(host.name(), " (", list_.place_of(host).text(), ')');
    };
    return concat(with_place(*conflict.first), " and ", with_place(*conflict.second));
}

HostsIndex::Matches with_first_label(HostsIndex::Matches hosts, std::string_view label) {
    const auto first =
        std::partition_point(hosts.begin(), hosts.end(), [label](const HostRef& ref) {
            return first_label_less(ref->name(), label);
        });
    return {first, std::partition_point(first, hosts.end(), [label](const HostRef& ref) {
                return compare_first_labels(ref->name(), label) == 0;
            })};
}

const StoredHost* find_any_selector(HostsIndex::Matches hosts, const Address& address) {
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

HostIndex in_input_order(HostsIndex::Matches hosts) {
    HostIndex sorted(hosts.begin(), hosts.end());
    std::ranges::sort(sorted,
                      [](const HostRef& a, const HostRef& b) { return a->order < b->order; });
    return sorted;
}

} // namespace nsap
