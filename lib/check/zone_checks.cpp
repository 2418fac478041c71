#include "check/families.h"

#include "address/style.h"

#include <map>

namespace nsap {
namespace {

constexpr size_t no_zone = SIZE_MAX;

/// The number of the zone with an SOA that the record is in.
size_t whole_zone_of(const StoredHost& record, const Evidence& evidence) {
    const auto& zones = evidence.whole_zones;
    const auto zone = std::partition_point(zones.begin(), zones.end(), [&record](const auto& each) {
        return each.second <= record.order;
    });
    return zone != zones.end() && zone->first <= record.order
               ? static_cast<size_t>(zone - zones.begin())
               : no_zone;
}

/// `cnames` and `records` have one owner. Two whole zones may be two views of it, and so do not
/// conflict; but a file with no SOA may be a part of any.
void check_owner(Hosts cnames, Hosts records, std::string_view owner, const Evidence& evidence,
                 Findings& findings) {
    constexpr uint64_t cname = 1;
    HostIndex all;
    for (const HostRef& ref : cnames)
        if (ref->source == Source::forward)
            all.push_back({cname, ref.host});
    for (const HostRef& ref : records)
        if (ref->source == Source::forward || ref->source == Source::pointer)
            all.push_back({0, ref.host});
    std::sort(all.begin(), all.end(), comes_earlier);

    using Firsts = std::array<const StoredHost*, 2>; // of each sort, by key
    std::map<size_t, Firsts> in_zone;
    Firsts anywhere{};
    for (const auto& [sort, record] : all) {
        const size_t zone = whole_zone_of(*record, evidence);
        if (in_zone[zone][sort] != nullptr)
            continue;
        in_zone[zone][sort] = record;
        anywhere[sort] = record;
        const StoredHost* other = (zone == no_zone ? anywhere : in_zone[zone])[sort ^ cname];
        other = other != nullptr ? other : in_zone[no_zone][sort ^ cname];
        if (other != nullptr)
            findings.add(Fault::cname_conflict, *record, other, owner);
    }
}

} // namespace

void check_cuts(const Zone& zone, Hosts hosts, Findings& findings) {
    NameMap<Type> cuts;
    for (const Cut& cut : zone.cuts)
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

void check_cnames(const Evidence& evidence, Findings& findings) {
    // Both indexes are in the order of their keys, so most aliases need no search.
    auto named = evidence.names.begin();
    for_each_run(Hosts(evidence.aliases), has_same_name, [&](Hosts cnames) {
        while (named != evidence.names.end() && named->key < cnames[0].key)
            ++named;
        if (named != evidence.names.end() && named->key == cnames[0].key)
            check_owner(cnames, find_name(evidence.names, cnames[0]->name()),
                        quote(cnames[0]->name()), evidence, findings);
    });
    for_each_run(Hosts(evidence.reverse_aliases), has_same_address, [&](Hosts cnames) {
        const Address address = cnames[0]->address();
        if (const auto pointers = find_address(evidence.pointers, address); !pointers.empty())
            check_owner(cnames, pointers, concat("the reverse name of ", to_string(address)),
                        evidence, findings);
    });
}

} // namespace nsap
