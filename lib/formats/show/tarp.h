// The output of Cisco's "show tarp tid-cache" and "show tarp host". TARP is the protocol by which
// SONET equipment finds the NSAP for a name, which it calls a TID.
#pragma once

#include "hosts/validator.h"

#include <unordered_set>

namespace nsap::show {

/// The heading of the cache, or the first line about one host.
bool begins_tarp_output(std::string_view line);

class TarpReader {
public:
    explicit TarpReader(HostValidator& validator) : validator_(validator) {}

    /// False for a line that is not part of such output.
    bool read(std::string_view line, Place place);

private:
    bool read_field(std::string_view line, Place place);
    void add(std::string_view tid, std::string_view address, Place place);

    HostValidator& validator_;
    std::string tid_;                      // of the entry whose NET comes next
    std::unordered_set<std::string> seen_; // both commands may show one host
};

} // namespace nsap::show
