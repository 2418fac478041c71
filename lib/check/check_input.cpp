#include "check/check_input.h"

namespace nsap {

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
