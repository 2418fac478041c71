#include "zone/generated_zone.h"

namespace nsap {

void GeneratedZone::add(const Host& host) {
    has_hosts_ = true;
    const bool keep = options_.keep_selector || !options_.tree.dialect().zero_selector;
    add_record(host, address_for_record(host, keep, reporter()));
}

void GeneratedZone::add_zone(Zone&& zone) {
    if (zone.soa && (!source_ || (source_->reverse && !zone.reverse)))
        source_ = std::move(zone);
}

HostRef GeneratedZone::store(const Host& host, const Address& address) {
    const HostRef stored = hosts_.add(host, address);
    if (host.source == Source::config)
        configured_.push_back(stored);
    return stored;
}

bool GeneratedZone::settle() {
    const auto is_fine = [this] { return reporter().status() == Status::ok; };
    if (is_fine() && !has_hosts_ && !options_.may_be_empty)
        error({}, {concat("the input holds no addresses, so no zone is written", how_to_empty)});
    if (!is_fine())
        return false;
    warn_of_shared_addresses();
    settle_records();
    if (authority_)
        warn_of_refused_names(*authority_, reporter());
    return is_fine();
}

void GeneratedZone::warn_of_shared_addresses() {
    sort_by_address(configured_);
    for_each_run(std::span(configured_), has_same_address, [this](std::span<HostRef> group) {
        const HostRef& first = group[0];
        const auto other = std::find_if(group.begin(), group.end(), [&first](const HostRef& ref) {
            return ref->file != first->file || !equal_fold(ref->name(), first->name());
        });
        if (other != group.end())
            reporter().warning(place_of(*other),
                               concat(quote((*other)->name()), " has the address ",
                                      to_string(first->address()), ", and so has ",
                                      quote(first->name()), " at ", place_of(first).text(),
                                      "; nsapzone check lists such faults"));
    });
}

void GeneratedZone::report_left_out(size_t count, std::string_view where, bool has_others) {
    if (count > 0)
        reporter().notice(
            {}, concat("leaving out ", counted(count, "address", "addresses"), " outside ", where));
    if (records_.empty() && !has_others && !options_.may_be_empty && !options_.served)
        error({}, {concat("no address is left for the zone, so none is written", how_to_empty)});
}

void GeneratedZone::check_set_size(size_t records, size_t octets, Place place) {
    constexpr size_t most_by_default = 100; // BIND's max-records-per-type
    constexpr size_t record_overhead = 12;
    constexpr size_t room_in_a_reply = 65'000;
    if (records * record_overhead + octets > room_in_a_reply)
        error(place,
              {concat(records, " records would share this one's owner, more than a DNS message "
                               "holds; leave some out, as --first does for a reverse zone")});
    else if (records > most_by_default)
        reporter().warning(place,
                           concat(records, " records share this one's owner; BIND loads more than "
                                           "100 only if max-records-per-type is raised"));
}

} // namespace nsap
