#pragma once

#include "base/text.h"

#include <vector>

namespace nsap {

/// The names by which a host may be known, shortest first: "r1", "r1.lon", "r1.lon.test".
inline std::vector<std::string_view> abbreviations_of(std::string_view name) {
    std::vector<std::string_view> names;
    for (size_t dot = name.find('.'); dot != npos; dot = name.find('.', dot + 1))
        names.push_back(name.substr(0, dot));
    names.push_back(name);
    return names;
}

} // namespace nsap
