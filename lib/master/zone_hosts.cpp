#include "master/zone_hosts.h"

namespace nsap {

Checked ZoneHosts::record(const ZoneRecord& record) {
    if (const Name* origin = record.origin;
        listener_.wants_doubled_origins() && record.owner_token != nullptr && origin != nullptr &&
        !origin->text().empty() && record.owner.is_under(*origin) &&
        is_under(labels_before(record.owner.text(), origin->text()), origin->text()))
        listener_.doubled_origin(record.place, record.owner, *origin);
    auto done = read(record);
    if (wants_legacy_ && done) {
        done = record_edits(record, false, edits_);
        report_legacy(record.place);
    }
    return done;
}

Checked ZoneHosts::new_origin(const Token& name, const Name* origin, Place place) {
    auto done = wants_legacy_ ? name_edits(name, origin, edits_) : fine;
    report_legacy(place);
    return done;
}

void ZoneHosts::report_legacy(Place place) {
    if (!edits_.empty() && (place.line != last_legacy_.line || place.file != last_legacy_.file)) {
        listener_.legacy(place, edits_);
        last_legacy_ = place;
    }
    edits_.clear();
}

Checked ZoneHosts::read(const ZoneRecord& record) {
    switch (record.type) {
    case Type::nsap: {
        ZoneNsap nsap;
        auto done = read_nsap(record, syntax_, nsap);
        if (done)
            plain_nsap(record, nsap.spelled);
        return done;
    }
    case Type::ptr:
    case Type::nsap_ptr: return pointer(record);
    case Type::soa: return soa(record);
    case Type::ns: return server(record);
    case Type::dname: zone(record).cuts.push_back({record.owner, Type::dname}); return fine;
    case Type::cname:
        if (gate_.sink().wants_aliases() && !gate_.excludes(record.owner.text()) &&
            read_target(record, target_))
            gate_.sink().add_alias(record.owner, target_, record.place, Source::forward);
        return fine;
    default: return fine;
    }
}

void ZoneHosts::plain_nsap(const ZoneRecord& record, const Spelled& spelled) {
    if (admits(record, Source::forward))
        if (auto done = gate_.admit_record(spelled, record.owner.text(), record.ttl, record.place,
                                           Source::forward);
            !done)
            gate_.error(record.place, done.problem());
}

Checked ZoneHosts::pointer(const ZoneRecord& record) {
    const auto owner = record.owner.text();
    const Dialect* dialect = tree_.dialect_of(owner);
    if (dialect == nullptr)
        return fine;
    if (is_wildcard(owner))
        zone(record).cuts.push_back({Name::trusted(parent_of(owner)), Type::ptr});
    const auto address = tree_.read(owner, any_length);
    if (!address && !is_wildcard(owner))
        listener_.bad_owner(record.place, address.problem());
    if (!address || address->empty())
        return fine;
    auto done = check_length(owner, address->digits().size(),
                             dialect->nibble_labels ? syntax_ : any_length);
    done = done ? read_target(record, target_) : done;
    if (done && admits(record, Source::pointer))
        return gate_.admit_record({*address}, target_.text(), record.ttl, record.place,
                                  Source::pointer);
    return done;
}

Checked ZoneHosts::soa(const ZoneRecord& record) {
    auto soa = read_soa(record);
    if (!soa)
        return soa.problem();
    // A transfer ends with its SOA again; another owner begins another zone.
    if (zone_ && zone_->apex != record.owner)
        finish();
    if (!zone_)
        zone_.emplace().apex = record.owner;
    if (!zone_->soa) {
        zone_->soa = std::move(*soa);
        zone_->soa_ttl = record.ttl;
    }
    return fine;
}

Checked ZoneHosts::server(const ZoneRecord& record) {
    Zone& current = zone(record);
    if (record.owner != current.apex) {
        current.cuts.push_back({record.owner, Type::ns});
        return fine;
    }
    auto done = read_target(record, target_);
    if (done)
        current.servers.push_back(target_);
    current.server_ttl = current.server_ttl ? current.server_ttl : record.ttl;
    return done;
}

/// A file with no SOA is a part of the zone that its origin names.
Zone& ZoneHosts::zone(const ZoneRecord& record) {
    if (!zone_)
        zone_.emplace().apex = given_ ? *given_
                               : record.origin != nullptr && record.owner.is_under(*record.origin)
                                   ? *record.origin
                                   : Name();
    return *zone_;
}

bool ZoneHosts::admits(const ZoneRecord& record, Source source) {
    const Zone& current = zone(record);
    if (!given_ || record.owner.is_under(*given_) ||
        (current.soa && record.owner.is_under(current.apex)))
        return true;
    if (!listener_.outside_zone(record.place, record.owner.text(), *given_, source) &&
        !std::exchange(warned_outside_, true))
        gate_.reporter().warning(
            record.place,
            concat(quote(record.owner.shown()), " is outside the zone ", given_->shown(),
                   "; such records are left out, as a server leaves them out"));
    return false;
}

void ZoneHosts::finish() {
    if (!zone_ && given_)
        zone_.emplace().apex = *given_;
    if (zone_ && (zone_->soa || !zone_->apex.text().empty())) {
        zone_->reverse = tree_.dialect_of(zone_->apex.text()) != nullptr;
        listener_.add_zone(*std::move(zone_));
    }
    zone_.reset();
    given_.reset();
}

} // namespace nsap
