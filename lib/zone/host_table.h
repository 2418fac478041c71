#pragma once

#include "io/spool.h"
#include "master/zone_hosts.h"

namespace nsap {

/// "ADDRESS<tab>NAME" for each host, in input order.
class HostTable final : public ZoneSink {
public:
    HostTable(Format format, Reporter& reporter) : ZoneSink(reporter), format_(format) {}

    void add(const Host& host) override;
    NoSelector without_selector() const override { return NoSelector::warn; }
    /// After an error, nothing.
    void write(Writer& out) const;

private:
    Format format_;
    Spool text_;
};

} // namespace nsap
