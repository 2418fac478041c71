// Which names a master file has a say about: those under the owner of one of its SOAs.
#pragma once

#include "dns/name.h"

#include <unordered_set>

namespace nsap {

class ZoneBounds {
public:
    /// A file has bounds from its first line if its `start` shows that an SOA is to come.
    void look_at(std::string_view start);
    void add(const Name& apex);
    /// For an SOA whose owner is only assumed, and so tells nothing of the other names.
    void lift() { lifted_ = true; }

    /// A later SOA may yet take in a name that is outside now.
    bool covers(std::string_view name) const {
        return lifted_ ||
               (last_ ? is_under(name, last_->text()) || has_other_zone(name) : !soa_ahead_);
    }
    /// The apex that was added last. Without one, the file has no bounds after all.
    const std::optional<Name>& last() const { return last_; }

private:
    bool has_other_zone(std::string_view name) const;

    std::optional<Name> last_;
    std::unordered_set<std::string> apexes_; // in lower case
    bool soa_ahead_ = false;
    bool lifted_ = false;
};

} // namespace nsap
