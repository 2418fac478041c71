// What "check" finds, and how it is worded.
#pragma once

#include "hosts/host_list.h"

#include <deque>

namespace nsap {

enum class Fault : uint8_t {
    syntax,
    missing_ptr,
    stale_ptr,
    missing_dot,
    duplicate_system_id,
    duplicate_net,
    duplicate_address,
    selector,
    no_selector,
    too_long,
    too_short,
    lone_length,
    legacy,
};

class Findings {
public:
    explicit Findings(HostList& hosts) : hosts_(hosts) {}

    /// `other` is the host at the other place involved, if there is one.
    void add(Fault fault, const StoredHost& host, const StoredHost* other = nullptr);
    /// `detail` is the whole message, or for a fault of `host` the zone that it concerns.
    void add(Fault fault, Place place, std::string_view detail, const StoredHost* host = nullptr);

    /// Prints them in file and line order, and returns the status that they call for.
    Status print(bool json, bool strict, Writer& out);

private:
    /// Worded only when printed, since there may be millions.
    struct Finding {
        uint32_t file, line;
        Fault fault;
        uint32_t detail;
        const StoredHost* host;
        const StoredHost* other;
    };

    std::string message(const Finding& finding) const;

    HostList& hosts_;
    std::deque<Finding> findings_;
    Spool texts_;
    std::vector<std::string_view> details_{""};
};

} // namespace nsap
