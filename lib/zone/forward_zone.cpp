#include "zone/forward_zone.h"

#include "dns/record.h"

namespace nsap {
namespace {

constexpr uint64_t left_out = UINT64_MAX;

bool is_alias(const StoredHost& record) { return record.digits == 0; }

} // namespace

void ForwardZone::add_record(const Host& host, const Address& address) {
    if (address.whole_octets())
        records_.push_back(hosts_.add(host, address));
    else
        error(host.place, {concat(quote(to_string(address)),
                                  " ends within an octet, and an NSAP record holds whole ones")});
}

void ForwardZone::add_alias(const Name& alias, const Name& target, Place place, Source source) {
    if (source != Source::table || records_.empty())
        return;
    const StoredHost& last = *records_.back().host;
    const StoredHost& host = is_alias(last) ? target_of(last) : last;
    if (host.name() == target.text()) // else the host was refused
        records_.push_back(
            {host.order,
             hosts_.add({{}, alias.text(), host.order, place, source}, Address()).host});
}

/// An alias has no TTL of its own, and keeps its host's position there.
const StoredHost& ForwardZone::target_of(const StoredHost& alias) const {
    return *records_[alias.ttl].host;
}

Checked ForwardZone::check_alias(const StoredHost& alias, std::span<const HostRef> same_name,
                                 const GeneratedZone& zone) const {
    const auto conflict = [&alias](std::string_view other) {
        return Problem{concat("the alias ", quote(alias.name()), " is also ", other,
                              ", and a CNAME must stand alone; rename one")};
    };
    const StoredHost& first = *same_name.front().host;
    const StoredHost& last = *same_name.back().host;
    if (!is_alias(last))
        return conflict(concat("a host at ", hosts_.place_of(last).text()));
    if (!equal_fold(target_of(first).name(), target_of(alias).name()))
        return conflict(concat("an alias of ", quote(target_of(first).name()), " at ",
                               hosts_.place_of(first).text()));
    if (equal_fold(alias.name(), zone.apex.text()))
        return conflict("the zone's apex");
    const auto& servers = options().authority.servers;
    if (std::any_of(servers.begin(), servers.end(), [&alias](const NameServer& server) {
            return equal_fold(server.name.text(), alias.name());
        }))
        return conflict("a name server");
    return fine;
}

/// Reports what a server would refuse, leaves out repeats, and gives the set one TTL.
void ForwardZone::check_name(std::span<const HostRef> same_name, const GeneratedZone& zone) {
    const StoredHost& first = *same_name.front().host;
    if (zone.authority && !is_under(first.name(), zone.apex.text()))
        error(hosts_.place_of(first),
              {concat(quote(first.name()), " is outside the zone ", zone.apex.shown(),
                      "; leave it out, or write records alone, without --ns")});
    uint32_t ttl = StoredHost::no_ttl;
    for (const HostRef& ref : same_name)
        ttl = is_alias(*ref.host) ? ttl : std::min(ttl, ref->ttl);
    size_t records = 0;
    size_t octets = 0;
    const StoredHost* previous = nullptr;
    for (const HostRef& ref : same_name) {
        if (const auto checked =
                is_alias(*ref.host) ? check_alias(*ref.host, same_name, zone) : fine;
            !checked)
            error(hosts_.place_of(*ref.host), checked.problem());
        const bool repeat = previous != nullptr && ref->same_address(*previous);
        records_[ref->order].key = repeat ? left_out : options().authority.ttl.value_or(ttl);
        records += repeat ? 0 : 1;
        octets += repeat ? 0 : ref->packed().size();
        previous = ref.host;
    }
    check_set_size(records, octets, hosts_.place_of(first));
}

void ForwardZone::write_records(Writer& out) const {
    for (const HostRef& ref : records_) {
        if (ref.key == left_out)
            continue;
        const auto ttl = ref.key == StoredHost::no_ttl
                             ? std::nullopt
                             : std::optional(static_cast<uint32_t>(ref.key));
        const auto data = is_alias(*ref.host) ? concat("CNAME\t", target_of(*ref.host).name(), '.')
                                              : nsap_text(ref->address(), options().tree.dialect(),
                                                          options().generic);
        out.write(record_line(concat(ref->name(), '.'), ttl, data));
    }
}

void ForwardZone::write(Writer& out) {
    if (!may_write())
        return;
    const Zone* source =
        source_zone() != nullptr && !source_zone()->reverse ? source_zone() : nullptr;
    GeneratedZone zone{"forward",
                       options().domain.value_or(source != nullptr ? source->apex : Name()),
                       {},
                       [this](Writer& writer) { write_records(writer); }};
    if (!options().authority.servers.empty()) {
        if (!options().domain && source == nullptr)
            throw Failure(Status::usage, "a whole zone needs its name; give --domain");
        zone.authority = make_authority(options().authority, source, zone.apex);
        check_glue(zone.authority->servers, zone.apex);
        if (&options().tree.dialect() != &rfc1706 && !options().generic)
            throw Failure(Status::usage,
                          concat("no server loads a zone in the ", options().tree.dialect().name,
                                 " form; add --generic, or write records alone, without --ns"));
    }
    HostIndex by_name = records_;
    group_by_name(by_name);
    for (auto first = by_name.begin(); first != by_name.end();) {
        const auto last = std::find_if(first + 1, by_name.end(), [&first](const HostRef& ref) {
            return ref.key != first->key || !equal_fold(ref->name(), (*first)->name());
        });
        check_name({first, last}, zone);
        first = last;
    }
    if (may_write())
        publish(zone, options().destination, out, reporter());
}

} // namespace nsap
