#include "formats/zonefile/zone_bounds.h"

#include "dns/type.h"

namespace nsap {

void ZoneBounds::look_at(std::string_view start) {
    // dig's answers to ordinary queries bring an SOA along, whatever else they are about.
    lifted_ = start.find("\n;; AUTHORITY SECTION:") != npos;
    const char line_end = contains(start, '\n') ? '\n' : '\r';
    while (!start.empty() && !soa_ahead_) {
        auto line = take_until(start, line_end);
        line = take_until(line, ';');
        for (auto word = take_word(line); !word.empty(); word = take_word(line))
            soa_ahead_ |= parse_type(word) == Type::soa;
    }
}

void ZoneBounds::add(const Name& apex) {
    last_ = apex;
    apexes_.insert(lower_case(apex.text()));
}

bool ZoneBounds::has_other_zone(std::string_view name) const {
    for (;; name = parent_of(name)) {
        if (apexes_.contains(lower_case(name)))
            return true;
        if (name.empty())
            return false;
    }
}

} // namespace nsap
