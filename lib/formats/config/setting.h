#pragma once

#include "formats/config/rules.h"

namespace nsap {

/// One fact about a router, as one statement gives it.
struct Setting {
    Fact fact;
    VendorSet vendors; // those that write it this way
    std::string path;  // see canonical_path()
    std::string scope; // see PathPattern
    std::string group; // the configuration group that it stands in, in lower case
    std::string value;
    Place place;
    uint64_t last_line;

    LineRange lines() const { return {place.line, last_line}; }
};

using SettingList = std::vector<const Setting*>;

} // namespace nsap
