#include "check/families.h"

#include "address/style.h"

#include <map>

namespace nsap {
namespace {

constexpr size_t no_zone = SIZE_MAX;

/// The position in CheckInput::whole_zones of the record's zone, or no_zone.
size_t whole_zone_of(const StoredHost& record, const CheckInput& input) {
    const auto& zones = input.whole_zones;
    const auto zone = std::partition_point(zones.begin(), zones.end(), [&record](const auto& each) {
        return each.second <= record.order;
    });
    if (zone == zones.end() || zone->first > record.order)
        return no_zone;
    return static_cast<size_t>(zone - zones.begin());
}

/// `cnames` and `records` have one owner. Two zones that each have an SOA may be two views of the
/// same data, so they do not conflict. A file with no SOA may be a part of any zone.
void check_owner(HostSpan cnames, HostSpan records, std::string_view owner, const CheckInput& input,
                 Findings& findings) {
    constexpr uint64_t other_key = 0;
    constexpr uint64_t cname_key = 1;
    HostIndex all;
    for (const HostRef& ref : cnames)
        if (ref->source == Source::forward)
            all.push_back({cname_key, ref.host});
    for (const HostRef& ref : records)
        if (ref->source == Source::forward || ref->source == Source::pointer)
            all.push_back({other_key, ref.host});
    std::ranges::sort(all, comes_earlier);

    using RecordByKey = std::array<const StoredHost*, 2>;
    std::map<size_t, RecordByKey> first_in_zone;
    RecordByKey in_any_zone{};
    for (const auto& [key, record] : all) {
        const size_t zone = whole_zone_of(*record, input);
        if (first_in_zone[zone][key] != nullptr)
            continue;
        first_in_zone[zone][key] = record;
        in_any_zone[key] = record;
        const uint64_t opposite = key == cname_key ? other_key : cname_key;
        const StoredHost* conflict =
            zone == no_zone ? in_any_zone[opposite] : first_in_zone[zone][opposite];
        if (conflict == nullptr)
            conflict = first_in_zone[no_zone][opposite];
        if (conflict != nullptr)
            findings.add(Fault::cname_conflict, *record, conflict, owner);
    }
}

} // namespace

void check_cuts(const Zone& zone, HostSpan hosts, Findings& findings) {
    NameMap<Type> cuts;
    for (const ZoneCut& cut : zone.cuts)
        if (cut.type != Type::ptr && cut.is_under(zone.apex))
            cuts.emplace(cut.text(), cut.type);
    if (cuts.empty())
        return;
    for (const HostRef& ref : hosts) {
        for (auto name = ref->name(); !name.empty(); name = parent_of(name)) {
            const auto cut = cuts.find(name);
            // A DNAME redirects what is below its owner, and not the owner (RFC 6672 section 2.3).
            if (cut == cuts.end() || (cut->second == Type::dname && name == ref->name()))
                continue;
            findings.add(
                Fault::below_cut, *ref.host, nullptr,
                concat(cut->second == Type::ns ? "the delegation of " : "the DNAME at ", name));
            break;
        }
    }
}

void check_cnames(const CheckInput& input, Findings& findings) {
    // Both indexes are in the order of their keys, so most aliases need no search.
    auto named = input.names.begin();
    for_each_run(HostSpan(input.aliases), has_same_name, [&](HostSpan cnames) {
        while (named != input.names.end() && named->key < cnames[0].key)
            ++named;
        if (named != input.names.end() && named->key == cnames[0].key)
            check_owner(cnames, find_name(input.names, cnames[0]->name()), quote(cnames[0]->name()),
                        input, findings);
    });
    for_each_run(HostSpan(input.reverse_aliases), has_same_address, [&](HostSpan cnames) {
        const Address address = cnames[0]->address();
        if (const auto pointers = find_address(input.pointers, address); !pointers.empty())
            check_owner(cnames, pointers, concat("the reverse name of ", to_string(address)), input,
                        findings);
    });
}

} // namespace nsap
