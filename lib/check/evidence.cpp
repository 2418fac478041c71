#include "check/evidence.h"

#include "address/layout.h"

namespace nsap {

void Evidence::sort() {
    names = hosts;
    for (HostIndex* index : {&names, &zeroed, &aliases})
        group_by_name(*index);
    for (HostIndex* index : {&hosts, &pointers, &reverse_aliases})
        sort_by_address(*index);
}

std::string_view Evidence::canonical(std::string_view name) const {
    for (size_t step = 0; step < most_steps; ++step) {
        const auto alias = find_name(aliases, name);
        if (alias.empty())
            break;
        name = alias[0]->target();
    }
    return name;
}

bool Evidence::same_host(const StoredHost& a, const StoredHost& b) const {
    const auto leads_to = [this](std::string_view name, std::string_view host) {
        if (is_short_for(name, host))
            return true;
        if (aliases.empty())
            return false;
        // An alias with no domain is sought in its host's.
        const std::string in_full = concat(name, '.', parent_of(host));
        return equal_fold(canonical(name), host) || equal_fold(canonical(in_full), host);
    };
    return leads_to(a.name(), b.name()) || leads_to(b.name(), a.name());
}

bool is_short_for(std::string_view name, std::string_view full) {
    return starts_with_fold(full, name) && (full.size() == name.size() || full[name.size()] == '.');
}

bool is_net(const StoredHost& host) {
    if (host.source == Source::config || host.source == Source::running)
        return host.digits % 2 == 0 && host.digits / 2 >= shortest_net;
    return has_system_id(host.address());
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
