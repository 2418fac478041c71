#include "formats/zonefile/zone_bounds.h"

#include "dns/type.h"
#include "io/line_ends.h"

namespace nsap {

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

} // namespace nsap
