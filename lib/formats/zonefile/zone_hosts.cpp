#include "formats/zonefile/zone_hosts.h"

#include "formats/zonefile/journal.h"

namespace nsap {
namespace {

bool ends_twice_in(const Name& owner, const Name* origin) {
    return origin != nullptr && !origin->text().empty() && owner.is_under(*origin) &&
           is_under(labels_before(owner.text(), origin->text()), origin->text());
}

} // namespace

void ZoneHosts::begin(std::string_view file, std::string_view start) {
    file_ = file;
    if (given_)
        bounds_.add(*given_);
    else
        bounds_.look_at(start);
}

Result<void> ZoneHosts::record(const ZoneRecord& record) {
    if (wants_doubled_origins_ && record.owner_token != nullptr &&
        ends_twice_in(record.owner, record.origin))
        listener_.doubled_origin(record.place, record.owner, *record.origin);
    auto done = read(record);
    if (wants_legacy_ && done) {
        done = record_edits(record, false, edits_);
        report_legacy(record.place);
    }
    return done;
}

Result<void> ZoneHosts::new_origin(const Token& name, const Name* origin, Place place) {
    auto done = wants_legacy_ ? name_edits(name, origin, edits_) : ok;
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

inline Result<void> ZoneHosts::read(const ZoneRecord& record) {
    switch (record.type) {
    case Type::nsap: return nsap(record);
    case Type::ptr:
    case Type::nsap_ptr: return pointer(record);
    case Type::soa: return soa(record);
    case Type::ns: return server(record);
    case Type::dname: cut(record, record.owner.text(), Type::dname); return ok;
    case Type::cname: alias(record); return ok;
    default: return ok;
    }
}

inline Result<void> ZoneHosts::nsap(const ZoneRecord& record) {
    validator_.claims().note_address_setting();
    ZoneNsap nsap;
    if (auto done = read_nsap(record, syntax_, nsap); !done)
        return done;
    // A record that the validator refuses may be in an old form all the same.
    if (const auto done = host(record, nsap.parsed, Source::forward); !done)
        error(record.place, done.problem());
    return ok;
}

Result<void> ZoneHosts::pointer(const ZoneRecord& record) {
    const auto owner = record.owner.text();
    const Dialect* dialect = tree_.dialect_of(owner);
    if (dialect == nullptr) {
        const Name* apex = zone_ && zone_->soa ? &zone_->apex : record.origin;
        if (apex != nullptr && tree_.dialect_of(apex->text()) != nullptr)
            report_bad_owner(record, {concat(quote(record.owner.shown()), " is not a name under ",
                                             apex->shown(), "; look for a stray final dot")});
        return ok;
    }
    validator_.claims().note_address_setting();
    if (is_wildcard(owner)) {
        cut(record, parent_of(owner), Type::ptr);
        return ok;
    }
    const auto address = tree_.read(owner, any_length);
    if (!address)
        report_bad_owner(record, address.problem());
    if (!address || address->empty())
        return ok;
    if (auto done = check_length(owner, address->digits().size(),
                                 dialect->nibble_labels ? syntax_ : any_length);
        !done)
        return done;
    if (auto done = read_target(record, target_); !done)
        return done;
    return host(record, {*address}, Source::pointer);
}

void ZoneHosts::report_bad_owner(const ZoneRecord& record, const Problem& problem) {
    // DNS-SD has pointers of its own in reverse zones, under labels such as _udp (RFC 6763 section
    // 11).
    if (!contains(record.owner.text(), '_'))
        listener_.bad_owner(record.place, problem);
}

[[gnu::always_inline]] inline Result<void>
ZoneHosts::host(const ZoneRecord& record, const ParsedAddress& parsed, Source source) {
    if (!bounds_.covers(record.owner.text())) {
        hold(record, parsed, source);
        return ok;
    }
    if (!zone_)
        zone(record);
    const Name& name = source == Source::pointer ? target_ : record.owner;
    return validator_.add_record(parsed, name.text(), record.ttl, record.place, source);
}

void ZoneHosts::alias(const ZoneRecord& record) {
    if (!wants_aliases_ || validator_.excludes(record.owner.text()) ||
        !read_target(record, target_))
        return;
    if (bounds_.covers(record.owner.text()))
        validator_.sink().add_alias(record.owner, target_, record.place, Source::forward);
    else
        hold(record, {}, Source::forward);
}

Result<void> ZoneHosts::soa(const ZoneRecord& record) {
    auto soa = read_soa(record);
    if (!soa)
        return soa.problem();
    // A transfer ends with its SOA again; another owner begins another zone.
    if (zone_ && zone_->apex != record.owner)
        end_zone();
    if (!zone_)
        zone_.emplace().apex = record.owner;
    if (zone_->soa)
        return ok;
    zone_->soa = std::move(*soa);
    zone_->soa_ttl = record.ttl;
    bounds_.add(record.owner);
    if (!record.owner_is_stated && !given_)
        bounds_.lift();
    if (std::exchange(has_soa_, true))
        return ok;
    take_in_strays();
    if (const auto serial = journal_ahead_of(file_, zone_->soa->serial))
        validator_.warning({file_}, concat("BIND's journal has reached serial ", *serial,
                                           ", but this file has ", zone_->soa->serial,
                                           "; run rndc sync first, or read dig axfr"));
    return ok;
}

Result<void> ZoneHosts::server(const ZoneRecord& record) {
    Zone& current = zone(record);
    if (record.owner != current.apex) {
        cut(record, record.owner.text(), Type::ns);
        return ok;
    }
    auto done = read_target(record, target_);
    if (done)
        current.servers.push_back(target_);
    current.server_ttl = current.server_ttl ? current.server_ttl : record.ttl;
    return done;
}

void ZoneHosts::cut(const ZoneRecord& record, std::string_view name, Type type) {
    if (Zone& current = zone(record); is_under(name, current.apex.text()) || bounds_.covers(name))
        current.cuts.push_back({Name::trusted(name), type});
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

void ZoneHosts::end_zone() {
    if (zone_->soa || !zone_->apex.text().empty()) {
        zone_->reverse = tree_.dialect_of(zone_->apex.text()) != nullptr;
        listener_.add_zone(*std::move(zone_));
    }
    zone_.reset();
}

void ZoneHosts::hold(const ZoneRecord& record, const std::optional<ParsedAddress>& parsed,
                     Source source) {
    strays_.push_back({record.owner, target_, parsed, record.ttl, record.place, source});
}

void ZoneHosts::take_in_strays() {
    for (Stray& stray : std::exchange(strays_, {})) {
        const Name& name = stray.source == Source::pointer ? stray.target : stray.owner;
        if (!bounds_.covers(stray.owner.text()))
            strays_.push_back(std::move(stray));
        else if (!stray.parsed)
            validator_.sink().add_alias(stray.owner, stray.target, stray.place, stray.source);
        else if (const auto done = validator_.add_record(*stray.parsed, name.text(), stray.ttl,
                                                         stray.place, stray.source);
                 !done)
            error(stray.place, done.problem());
    }
}

void ZoneHosts::finish() {
    if (!bounds_.last())
        bounds_.lift();
    take_in_strays();
    bool warned = false;
    for (const Stray& stray : strays_) {
        const Name& apex = *bounds_.last();
        if (stray.parsed &&
            listener_.outside_zone(stray.place, stray.owner.text(), apex, stray.source))
            continue;
        if (!std::exchange(warned, true))
            validator_.warning(stray.place,
                               concat(quote(stray.owner.shown()), " is outside the zone ",
                                      apex.shown(),
                                      "; such records are left out, as a server leaves them out"));
    }
    if (!zone_ && given_)
        zone_.emplace().apex = *given_;
    if (zone_)
        end_zone();
}

} // namespace nsap
