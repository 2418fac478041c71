#include "check/zone_map.h"

namespace nsap {

void ZoneMap::add(const Zone& zone, std::string_view file) {
    const bool is_cut_at_apex = std::any_of(zone.cuts.begin(), zone.cuts.end(),
                                            [&zone](const Name& cut) { return cut == zone.apex; });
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

} // namespace nsap
