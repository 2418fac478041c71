#include "check/check_input.h"

namespace nsap {

void ZoneMap::add(const Zone& zone, std::string_view file) {
    const bool is_cut_at_apex =
        std::ranges::any_of(zone.cuts, [&zone](const Name& cut) { return cut == zone.apex; });
    add_subtree(zone.apex, zone.reverse,
                is_cut_at_apex ? ""
                               : texts_.add(concat("the zone ", zone.apex.shown(), " in ", file)));
    for (const Name& cut : zone.cuts)
        add_subtree(cut, zone.reverse, "");
}

/// A zone replaces the delegation that its parent has for it, in whichever order they are added.
void ZoneMap::add_subtree(const Name& name, bool reverse, std::string_view description) {
    const auto prefix = reverse ? address_of(name.text()) : std::nullopt;
    if (reverse && !prefix)
        return;
    auto& entry =
        reverse ? reverse_[texts_.add(prefix->digits())] : forward_[texts_.add(name.text())];
    if (entry.empty())
        entry = description;
    if (reverse)
        reverse_lengths_.insert(prefix->digits().size());
}

std::optional<std::string_view> ZoneMap::zone_of(const Address& address) const {
    for (const size_t length : reverse_lengths_)
        if (const auto zone = reverse_.find(address.digits().substr(0, length));
            zone != reverse_.end())
            return zone->second;
    return {};
}

std::optional<std::string_view> ZoneMap::zone_of(std::string_view name) const {
    for (;; name = parent_of(name)) {
        if (const auto zone = forward_.find(name); zone != forward_.end())
            return zone->second;
        if (name.empty())
            return {};
    }
}

std::optional<Address> ZoneMap::address_of(std::string_view name) const {
    if (!is_reverse(name))
        return {};
    const auto address = tree_.read(name, any_length);
    return address ? std::optional(*address) : std::nullopt;
}

void CheckInput::sort() {
    names = hosts;
    for (HostIndex* index : {&names, &zeroed, &aliases})
        group_by_name(*index);
    for (HostIndex* index : {&hosts, &pointers, &reverse_aliases})
        sort_by_address(*index);
}

std::string_view CheckInput::canonical(std::string_view name) const {
    for (size_t step = 0; step < most_steps; ++step) {
        const auto alias = find_name(aliases, name);
        if (alias.empty())
            break;
        name = alias[0]->target();
    }
    return name;
}

bool CheckInput::same_host(const StoredHost& a, const StoredHost& b) const {
    const auto leads_to = [this](std::string_view name, std::string_view host) {
        if (is_abbreviation_of(name, host))
            return true;
        if (aliases.empty())
            return false;
        // An alias with no domain is looked up in the domain of the host.
        const std::string in_full = concat(name, '.', parent_of(host));
        return equal_fold(canonical(name), host) || equal_fold(canonical(in_full), host);
    };
    return leads_to(a.name(), b.name()) || leads_to(b.name(), a.name());
}

uint64_t system_id_number(const StoredHost& net) {
    uint64_t number = 0;
    for (const char octet : net.packed().substr(net.packed().size() - 7, 6))
        number = number << 8 | static_cast<unsigned char>(octet);
    return number;
}

std::string_view packed_area(const StoredHost& net) {
    return net.packed().substr(0, net.packed().size() - 7);
}

} // namespace nsap
