#include "formats/structured/document_addresses.h"

#include "hosts/area_and_id.h"

#include <unordered_set>

namespace nsap::document {
namespace {

void put_in_order(std::vector<Found>& all) {
    const auto host = [](const Found& found) { return std::tie(found.owner, found.digits); };
    std::stable_sort(all.begin(), all.end(),
                     [&](const Found& a, const Found& b) { return host(a) < host(b); });
    const auto same = [&](const Found& a, const Found& b) { return host(a) == host(b); };
    all.erase(std::unique(all.begin(), all.end(), same), all.end());
    std::sort(all.begin(), all.end(), [](const Found& a, const Found& b) {
        return std::tie(a.fact->line, a.order) < std::tie(b.fact->line, b.order);
    });
}

class AddressSearch {
public:
    AddressSearch(const Outline& outline, const std::vector<Owner>& owners,
                  HostValidator& validator)
        : outline_(outline), owners_(owners), validator_(validator), has_net_(owners.size()) {}

    Addresses find(const Pairs& pairs) {
        bool has_better = false;
        for (const Fact& fact : outline_.facts()) {
            if (is_net(fact, owners_))
                add_whole(fact);
            has_better = has_better || fact.gives == Gives::net || fact.gives == Gives::system_id ||
                         fact.gives == Gives::loopback;
        }
        if (!pairs.areas_of_id.empty())
            for (const Found& found : found_)
                systems_.insert(concat(found.owner, ' ', system_of(found.parsed())));
        // As with a table's columns, an IP address stands in only where there is nothing better.
        for (const auto& [at, areas] : pairs.areas_of_id)
            if (const Fact& id = outline_.facts()[at];
                counts(id, !areas.empty()) && !(has_better && id.gives == Gives::other_id))
                add_halves(id, areas);
        put_in_order(found_);
        return {std::move(found_), std::move(has_net_)};
    }

private:
    Place place_of(const Fact& fact) const { return {outline_.file(), fact.line}; }
    uint32_t owner_of(const Fact& fact) const { return owners_[fact.scope].scope; }

    void keep(const Fact& fact, const ParsedAddress& parsed, Source source = Source::table) {
        found_.push_back({&fact, owner_of(fact), static_cast<uint32_t>(found_.size()),
                          std::string(parsed.address.digits()), parsed.lacks_selector,
                          parsed.address.marked_as_prefix(), source});
    }

    void add_whole(const Fact& fact) {
        has_net_[owner_of(fact)] = true;
        auto parsed = parse_address(fact.value, {validator_.options().syntax.allow_long});
        if (!parsed)
            return validator_.error(place_of(fact), parsed.problem());
        if (const auto doubt = suspicious_address_warning(fact.value))
            validator_.warning(place_of(fact), *doubt);
        if (outline_.scopes()[fact.scope].isis && fact.value.ends_with("00"))
            parsed->lacks_selector = false; // as in any configuration
        if (fact.isis && without_selector(*parsed).size() < 2 * (shortest_net - 1))
            return validator_.error(place_of(fact),
                                    {concat(quote(fact.value), " is too short for a NET")});
        keep(fact, *parsed);
    }

    bool counts(const Fact& id, bool has_area) const {
        const bool has_net = has_net_[owner_of(id)];
        if (id.gives != Gives::system_id)
            return !has_net && (has_area || validator_.options().syntax.area);
        // LACP, for one, has system IDs too.
        const bool is_of_part =
            outline_.scopes()[id.scope].in_part || (owner_of(id) != 0 && owners_[id.scope].distant);
        return has_area || id.isis || (!has_net && !is_of_part);
    }

    void keep_net_from_parts(const Address& area, const Fact& id, IdScheme scheme) {
        if (const auto net = net_from_parts(area, id.value, scheme))
            keep(id, *net);
        else
            validator_.error(place_of(id), net.problem());
    }

    void add_halves(const Fact& id, const std::vector<uint32_t>& areas) {
        const Syntax& syntax = validator_.options().syntax;
        // A loopback beside an area follows --id-scheme, but SR OS has its own.
        const IdScheme scheme =
            areas.empty() || id.gives == Gives::loopback ? syntax.id_scheme : IdScheme::decimal;
        const auto bare = net_from_parts({}, id.value, scheme);
        if (!bare)
            return validator_.error(place_of(id), bare.problem());
        if (systems_.contains(concat(owner_of(id), ' ', system_of(*bare))))
            return;
        for (const uint32_t at : areas) {
            const Fact& fact = outline_.facts()[at];
            if (const auto area = parse_area(fact.value); area)
                keep_net_from_parts(*area, id, scheme);
            else
                validator_.error(place_of(fact), area.problem());
        }
        if (!areas.empty())
            return;
        if (syntax.area)
            keep_net_from_parts(*syntax.area, id, scheme);
        else if (validator_.sink().takes_system_ids())
            keep(id, {Address(system_of(*bare))}, Source::system_id);
        else
            validator_.unread(place_of(id),
                              {concat("system ID ", quote(id.value),
                                      " has no area beside it; --area makes a NET of it")});
    }

    const Outline& outline_;
    const std::vector<Owner>& owners_;
    HostValidator& validator_;
    std::vector<Found> found_;
    std::vector<bool> has_net_;
    std::unordered_set<std::string> systems_; // of whole NETs, each after its owner
};

} // namespace

std::string_view without_selector(const ParsedAddress& parsed) {
    const auto digits = parsed.address.digits();
    return digits.substr(0, digits.size() - (parsed.lacks_selector || digits.size() < 2 ? 0 : 2));
}

std::string_view system_of(const ParsedAddress& parsed) {
    const auto digits = without_selector(parsed);
    return digits.substr(digits.size() - std::min<size_t>(digits.size(), 12));
}

bool is_net(const Fact& fact, const std::vector<Owner>& owners) {
    const Owner& owner = owners[fact.scope];
    return fact.gives == Gives::net ||
           (fact.gives == Gives::nothing && owner.scope == fact.scope && owner.by_key);
}

ParsedAddress Found::parsed() const {
    ParsedAddress parsed{Address(digits), lacks_selector};
    if (is_prefix)
        parsed.address.mark_as_prefix();
    return parsed;
}

Addresses find_addresses(const Outline& outline, const std::vector<Owner>& owners,
                         const Pairs& pairs, HostValidator& validator) {
    return AddressSearch(outline, owners, validator).find(pairs);
}

} // namespace nsap::document
