// Writing a generated zone, and replacing an earlier one. nsapzone(1) describes the stored format.
#pragma once

#include "zone/authority.h"

namespace nsap {

struct GeneratedZone {
    std::string_view kind; // "reverse" or "forward"
    Name apex;
    std::optional<Authority> authority;
    std::function<void(Writer&)> write_records; // may be called twice
};

struct Destination {
    std::string path; // empty for standard output
    bool force = false;
};

void publish(const GeneratedZone& zone, const Destination& destination, Writer& out,
             Reporter& reporter);

/// The serial for changed records: `wanted` if that is greater than `old` (RFC 1982), else old + 1.
constexpr uint32_t next_serial(uint32_t old, uint32_t wanted) {
    return static_cast<int32_t>(wanted - old) > 0 ? wanted : old + 1;
}

} // namespace nsap
