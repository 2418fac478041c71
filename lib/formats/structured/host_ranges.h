// Ansible's ranges of hosts, such as core[01:12] and rack[a:f].
#pragma once

#include "io/place.h"

#include <map>
#include <vector>

namespace nsap::document {

class HostRanges {
public:
    /// The names last as long as this object. Text with no valid range gives itself. Throws a
    /// Failure if all the ranges together give too many names.
    const std::vector<std::string>& expand(std::string_view pattern, Place place);

private:
    void append_names(const std::string& start, std::string_view rest, Place place,
                      std::vector<std::string>& names);

    std::map<std::string, std::vector<std::string>, std::less<>> names_;
    size_t count_ = 0;
};

} // namespace nsap::document
