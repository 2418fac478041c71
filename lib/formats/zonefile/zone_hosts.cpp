#include "formats/zonefile/zone_hosts.h"

#include "dns/type.h"
#include "formats/zonefile/master_file.h"
#include "io/line_ends.h"

namespace nsap {
namespace {

bool ends_twice_in(const Name& owner, const Name* origin) {
    return origin != nullptr && !origin->text().empty() && owner.is_under(*origin) &&
           is_under(labels_before(owner.text(), origin->text()), origin->text());
}

} // namespace

void ZoneBounds::look_ahead(std::string_view start) {
    // In dig's reply to an ordinary query, an SOA says nothing about the other replies in the file.
    covers_everything_ = start.find("\n;; AUTHORITY SECTION:") != npos;

    while (!start.empty() && !expects_soa_) {
        auto line = take_line(start);
        line = take_until(line, ';');
        for (auto word = take_word(line); !word.empty(); word = take_word(line))
            expects_soa_ |= parse_type(word) == Type::soa;
    }
}

void ZoneBounds::add_zone(const Name& apex) {
    last_apex_ = apex;
    apexes_.insert(lower_case(apex.text()));
}

bool ZoneBounds::is_in_any_zone(std::string_view name) const {
    for (;; name = parent_of(name)) {
        if (apexes_.contains(lower_case(name)))
            return true;
        if (name.empty())
            return false;
    }
}

void ZoneHosts::begin(std::string_view file, std::string_view start) {
    file_ = file;
    if (given_)
        bounds_.add_zone(*given_);
    else
        bounds_.look_ahead(start);
}

Result<void> ZoneHosts::record(const ZoneRecord& record) {
    if (wants_doubled_origins_ && record.owner_token != nullptr &&
        ends_twice_in(record.owner, record.origin))
        listener_.add_fault(ZoneFault::doubled_origin, record.place, quote(record.owner.text()));
    auto done = read_by_type(record);
    if (wants_legacy_ && done) {
        done = record_edits(record, false, edits_);
        report_legacy(record.place);
    }
    return done;
}

Result<void> ZoneHosts::new_origin(const Token& name, const Name* origin, Place place) {
    if (!wants_legacy_)
        return ok;
    auto done = name_edits(name, origin, edits_);
    report_legacy(place);
    return done;
}

void ZoneHosts::error(Place place, const Problem& problem) {
    if (place.file == file_)
        validator_.error(place, problem);
    else
        validator_.error_in_other_file(place, problem);
}

/// One $GENERATE makes many records, but is reported once.
void ZoneHosts::report_legacy(Place place) {
    const bool is_new_entry = place.line != last_legacy_.line || place.file != last_legacy_.file;
    if (!edits_.empty() && is_new_entry) {
        listener_.add_fault(ZoneFault::legacy, place, quote(edits_[0].old_text));
        last_legacy_ = place;
    }
    edits_.clear();
}

inline Result<void> ZoneHosts::read_by_type(const ZoneRecord& record) {
    switch (record.type) {
    case Type::nsap: return read_nsap_record(record);
    case Type::ptr:
    case Type::nsap_ptr: return read_pointer_record(record);
    case Type::soa: return read_soa_record(record);
    case Type::ns: return read_ns_record(record);
    case Type::dname: add_cut(record, record.owner.text(), Type::dname); break;
    case Type::cname: read_cname_record(record); break;
    default: break;
    }
    return ok;
}

inline Result<void> ZoneHosts::read_nsap_record(const ZoneRecord& record) {
    validator_.claims().note_address_setting();
    if (auto done = read_nsap(record, syntax_, nsap_); !done)
        return done;
    // The error is not returned, so that record() still looks for an old form of the data.
    if (const auto done = add_host(record, nsap_.parsed, Source::forward); !done)
        error(record.place, done.problem());
    return ok;
}

Result<void> ZoneHosts::read_pointer_record(const ZoneRecord& record) {
    const auto owner = record.owner.text();
    const ReverseSuffix suffix = tree_.suffix_of(owner);
    if (suffix.dialect == nullptr) {
        const Name* apex = zone_ && zone_->soa ? &zone_->apex : record.origin;
        if (apex != nullptr && tree_.dialect_of(apex->text()) != nullptr)
            report_bad_owner(record, {concat(quote(record.owner.shown()), " is not a name under ",
                                             apex->shown(), "; look for a stray final dot")});
        return ok;
    }
    validator_.claims().note_address_setting();
    if (is_wildcard(owner)) {
        add_cut(record, parent_of(owner), Type::ptr);
        return ok;
    }
    Address& address = pointer_address_.address;
    if (const auto read = suffix.read(owner, address); !read) {
        report_bad_owner(record, read.problem());
        return ok;
    }
    if (address.empty())
        return ok;
    // Only RFC 1348 allows addresses of over 20 octets.
    if (address.digits().size() > 2 * syntax_.most_octets() && suffix.dialect->nibble_labels)
        return check_length(owner, address.digits().size(), syntax_);
    if (auto done = read_target(record, target_); !done)
        return done;
    return add_host(record, pointer_address_, Source::pointer);
}

void ZoneHosts::report_bad_owner(const ZoneRecord& record, const Problem& problem) {
    // DNS-SD puts pointers under labels such as _udp in reverse zones (RFC 6763 section 11).
    if (!contains(record.owner.text(), '_') && listener_.wants(ZoneFault::bad_owner))
        listener_.add_fault(ZoneFault::bad_owner, record.place, problem.message);
}

[[gnu::always_inline]] inline Result<void>
ZoneHosts::add_host(const ZoneRecord& record, const ParsedAddress& parsed, Source source) {
    if (!bounds_.covers(record.owner.text())) {
        set_aside(record, parsed, source);
        return ok;
    }
    if (!zone_)
        current_zone(record);
    const Name& name = source == Source::pointer ? target_ : record.owner;
    return validator_.add_record(parsed, name.text(), record.ttl, record.place, source);
}

inline void ZoneHosts::read_cname_record(const ZoneRecord& record) {
    if (!wants_aliases_ || validator_.excludes(record.owner.text()) ||
        !read_target(record, target_))
        return;
    if (bounds_.covers(record.owner.text()))
        validator_.sink().add_alias(record.owner, target_, record.place, Source::forward);
    else
        set_aside(record, {}, Source::forward);
}

Result<void> ZoneHosts::read_soa_record(const ZoneRecord& record) {
    auto soa = read_soa(record);
    if (!soa)
        return soa.problem();
    if (zone_ && zone_->apex != record.owner)
        end_zone();
    if (!zone_)
        zone_.emplace().apex = record.owner;
    if (zone_->soa) // A transfer ends with its SOA again.
        return ok;
    zone_->soa = std::move(*soa);
    zone_->soa_ttl = record.ttl;
    bounds_.add_zone(record.owner);
    // An owner that we only assumed says nothing about where the other names belong.
    if (!record.owner_is_stated && !given_)
        bounds_.cover_everything();
    if (!std::exchange(has_soa_, true)) {
        add_records_now_covered();
        warn_if_journal_is_ahead(zone_->soa->serial);
    }
    return ok;
}

void ZoneHosts::warn_if_journal_is_ahead(uint32_t serial) const {
    if (const auto journal_serial = journal_ahead_of(file_, serial))
        validator_.warning({file_}, concat("BIND's journal has reached serial ", *journal_serial,
                                           ", but this file has ", serial,
                                           "; run rndc sync first, or read dig axfr"));
}

Result<void> ZoneHosts::read_ns_record(const ZoneRecord& record) {
    Zone& zone = current_zone(record);
    if (record.owner != zone.apex) {
        add_cut(record, record.owner.text(), Type::ns);
        return ok;
    }
    if (!zone.server_ttl)
        zone.server_ttl = record.ttl;
    auto done = read_target(record, target_);
    if (done)
        zone.servers.push_back(target_);
    return done;
}

void ZoneHosts::add_cut(const ZoneRecord& record, std::string_view name, Type type) {
    Zone& zone = current_zone(record);
    if (is_under(name, zone.apex.text()) || bounds_.covers(name))
        zone.cuts.push_back({Name::trusted(name), type});
}

/// Records before any SOA are taken as a part of the zone that their origin names.
Zone& ZoneHosts::current_zone(const ZoneRecord& record) {
    if (zone_)
        return *zone_;
    Zone& zone = zone_.emplace();
    if (given_)
        zone.apex = *given_;
    else if (record.origin != nullptr && record.owner.is_under(*record.origin))
        zone.apex = *record.origin;
    return zone;
}

void ZoneHosts::end_zone() {
    if (zone_->soa || !zone_->apex.text().empty()) {
        zone_->reverse = tree_.dialect_of(zone_->apex.text()) != nullptr;
        listener_.add_zone(*std::move(zone_));
    }
    zone_.reset();
}

void ZoneHosts::set_aside(const ZoneRecord& record, const std::optional<ParsedAddress>& parsed,
                          Source source) {
    outside_records_.push_back({record.owner, target_, parsed, record.ttl, record.place, source});
}

void ZoneHosts::add_records_now_covered() {
    for (OutsideRecord& record : std::exchange(outside_records_, {})) {
        if (!bounds_.covers(record.owner.text())) {
            outside_records_.push_back(std::move(record));
        } else if (!record.parsed) {
            validator_.sink().add_alias(record.owner, record.target, record.place, record.source);
        } else {
            const Name& name = record.source == Source::pointer ? record.target : record.owner;
            const auto added = validator_.add_record(*record.parsed, name.text(), record.ttl,
                                                     record.place, record.source);
            if (!added)
                error(record.place, added.problem());
        }
    }
}

void ZoneHosts::report_outside_records() {
    bool has_warned = false;
    for (const OutsideRecord& record : outside_records_) {
        const auto fault = concat(quote(record.owner.shown()), " is outside the zone ",
                                  bounds_.last_apex()->shown());
        if (record.parsed && listener_.wants(ZoneFault::outside_zone))
            listener_.add_fault(ZoneFault::outside_zone, record.place, fault);
        else if (!std::exchange(has_warned, true))
            validator_.warning(record.place,
                               fault + "; such records are left out, as a server leaves them out, "
                                       "so move them to their own zone");
    }
}

void ZoneHosts::finish() {
    if (!bounds_.last_apex())
        bounds_.cover_everything();
    add_records_now_covered();
    report_outside_records();
    if (!zone_ && given_)
        zone_.emplace().apex = *given_;
    if (zone_)
        end_zone();
}

} // namespace nsap
