#pragma once

#include "formats/zonefile/zone_hosts.h"
#include "io/spool.h"

namespace nsap {

/// The output of "nsapzone hosts": a line or a JSON object for each host, in input order.
class HostTable final : public ZoneSink {
public:
    HostTable(AddressFormat format, bool json, Reporter& reporter)
        : ZoneSink(reporter), format_(format), json_(json) {}

    void add(const Host& host) override;
    NoSelector without_selector() const override { return NoSelector::warn; }
    /// Writes nothing after an error.
    void write(Writer& out) const;

private:
    AddressFormat format_;
    bool json_;
    Spool text_;
};

} // namespace nsap
