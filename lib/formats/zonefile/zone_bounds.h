// The names that a master file may define: those under the owner of one of its SOAs.
#pragma once

#include "dns/name.h"

#include <unordered_set>

namespace nsap {

class ZoneBounds {
public:
    /// If the start of the file shows an SOA, names are outside until their zone has been added.
    void look_ahead(std::string_view start);
    void add_zone(const Name& apex);
    void cover_everything() { covers_everything_ = true; }

    /// A name that is outside now may be covered after a later SOA.
    bool covers(std::string_view name) const {
        if (covers_everything_)
            return true;
        if (!last_apex_)
            return !expects_soa_;
        return is_under(name, last_apex_->text()) || is_in_any_zone(name);
    }
    const std::optional<Name>& last_apex() const { return last_apex_; }

private:
    bool is_in_any_zone(std::string_view name) const;

    std::optional<Name> last_apex_;
    std::unordered_set<std::string> apexes_; // in lower case
    bool expects_soa_ = false;
    bool covers_everything_ = false;
};

} // namespace nsap
