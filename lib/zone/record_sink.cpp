#include "zone/record_sink.h"

namespace nsap {

void RecordSink::add(const Host& host) {
    has_hosts_ = true;
    const bool keep = options_.keep_selector || !options_.tree.dialect().zero_selector;
    add_record(host, address_for_record(host, keep, reporter()));
}

void RecordSink::add_zone(Zone&& zone) {
    if (zone.soa && (!source_ || (source_->reverse && !zone.reverse)))
        source_ = std::move(zone);
}

bool RecordSink::may_write() {
    if (!has_hosts_ && reporter().status() == Status::ok)
        reporter().error({}, "the input holds no addresses, so no zone is written");
    return reporter().status() == Status::ok;
}

void RecordSink::check_set_size(size_t records, size_t octets, Place place) {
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
