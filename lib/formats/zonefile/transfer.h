// Zone transfers as dig and kdig print them. One that was cut off looks like a smaller zone.
#pragma once

#include "dns/name.h"
#include "io/place.h"

namespace nsap {

/// Whether the line is the one with which dig begins, or kdig begins a transfer.
bool is_dig_banner(std::string_view line);

/// Follows one transfer, from its banner to the SOA that closes it (RFC 5936 section 2.2).
class Transfer {
public:
    /// For no transfer at all.
    Transfer() = default;
    Transfer(std::string_view banner, Place place);

    void add_record() { empty_ = false; }
    void add_soa(const Name& owner);
    /// At the next banner or the end of the file.
    Result<void> verdict() const;
    Place place() const { return place_; }

private:
    Place place_;
    size_t zones_ = 0; // those that are still to be closed
    bool incremental_ = false;
    bool one_soa_ = false;
    bool empty_ = true;
    std::optional<Name> open_;
};

} // namespace nsap
