#include "zone/generated_zone.h"

#include "dns/record.h"

namespace nsap {

void GeneratedZone::add(const Host& host) {
    has_hosts_ = true;
    const bool keep_selector = options_.keep_selector || !options_.tree.dialect().zero_selector;
    add_record(host, address_for_record(host, keep_selector, reporter()));
}

void GeneratedZone::add_zone(Zone&& zone) {
    const bool is_better_source = !source_ || (source_->reverse && !zone.reverse);
    if (zone.soa && is_better_source)
        source_ = std::move(zone);
}

void GeneratedZone::add_transfer(const ZoneTransfer& transfer) {
    if (!options_.served)
        return;
    reporter().warning(transfer.place,
                       concat("this transfer of ", quote(transfer.apex.shown()),
                              " is read as a source of hosts, and only ",
                              quote(options_.served->shown()),
                              " is updated; each zone needs its own run (to use a transfer as a "
                              "source, pass it through nsapzone hosts first)"));
}

HostRef GeneratedZone::store(const Host& host, const Address& address) {
    const HostRef stored = hosts_.add(host, address);
    if (host.source == Source::config)
        configured_.push_back(stored);
    return stored;
}

void GeneratedZone::omit(const Host& host, const Address& address) {
    omitted_.push_back(omitted_list_.add(host, address));
}

bool GeneratedZone::is_filtered_out(const Address& address, std::string_view name) const {
    return !filter_.is_wanted(address, name);
}

bool GeneratedZone::finish() {
    if (reporter().status() == Status::ok && !has_hosts_ && !options_.may_be_empty)
        report_no_hosts();
    if (reporter().status() != Status::ok)
        return false;
    warn_of_shared_addresses();
    finish_records();
    if (authority_)
        warn_of_refused_names(*authority_, reporter());
    return reporter().status() == Status::ok;
}

/// If every backup has failed, the user needs to hear that, and not how to empty the zone.
void GeneratedZone::report_no_hosts() {
    constexpr size_t most_shown = 10;
    for (const SourceGap& gap : std::span(gaps_).first(std::min(gaps_.size(), most_shown)))
        error(gap.place, {gap.reason});
    error({}, {concat("the input holds no addresses, so nothing is written",
                      gaps_.empty() ? empty_zone_remedy : "")});
}

void GeneratedZone::warn_of_shared_addresses() {
    sort_by_address(configured_);
    for_each_run(std::span(configured_), has_same_address, [this](std::span<HostRef> group) {
        const HostRef& first = group[0];
        const auto other = std::ranges::find_if(group, [&first](const HostRef& ref) {
            return ref->file != first->file || !equal_fold(ref->name(), first->name());
        });
        if (other != group.end())
            reporter().warning(place_of(*other),
                               concat(quote((*other)->name()), " has the address ",
                                      to_string(first->address()), ", and so has ",
                                      quote(first->name()), " at ", place_of(first).text(),
                                      "; run nsapzone check to list all such faults"));
    });
}

void GeneratedZone::report_outside(size_t hosts, std::string_view zone_description) {
    if (hosts > 0)
        reporter().notice({}, concat("leaving out ", counted(hosts, "address", "addresses"),
                                     " outside ", zone_description));
}

/// A served zone may have no hosts already, so "update" decides this from its changes.
void GeneratedZone::require_records() {
    if (records_.empty() && !options_.may_be_empty && !options_.served)
        error({}, {concat("no address is left for a zone, so none is written", empty_zone_remedy)});
}

void GeneratedZone::check_set_size(size_t records, size_t octets, Place place) {
    constexpr size_t most_by_default = 100; // BIND's max-records-per-type
    constexpr size_t record_overhead = 12;
    constexpr size_t room_in_a_reply = 65'000;
    if (records * record_overhead + octets > room_in_a_reply)
        error(place, {concat(records, " records would have the same owner as this one, which is "
                                      "more than a DNS message holds; leave some out (in a "
                                      "reverse zone, --first does that)")});
    else if (records > most_by_default)
        reporter().warning(place,
                           concat(records, " records have the same owner as this one; BIND loads "
                                           "more than 100 only if max-records-per-type is raised"));
}

void GeneratedZone::print(const Changes& changes, Writer& out) const {
    changes.print_hosts(out);
    for (const Change& change : changes.records()) {
        if (change.kind != Change::Kind::old_form && change.kind != Change::Kind::new_form)
            continue;
        const RecordText text = text_of(change.record());
        out.write(change.sign(), record_line(text.owner, change.ttl, text.type_and_data));
    }
    for (const std::string& line : changes.other_lines())
        out.write(line);
}

} // namespace nsap
