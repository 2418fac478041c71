// The differences between the hosts of two sources, for "nsapzone diff".
#pragma once

#include "formats/zonefile/zone_hosts.h"
#include "zone/changes.h"

namespace nsap {

/// Collects the hosts of the new source.
class NewHosts final : public ZoneSink, public ZoneRecords {
public:
    using ZoneSink::ZoneSink;

    void add(const Host& host) override;
    NoSelector without_selector() const override { return NoSelector::warn; }
    /// Call this after the last host.
    void finish();

    bool is_reverse() const override { return true; }
    const HostIndex& records() const override { return records_; }
    std::span<const HostRef> at_owner(const HostRecord& record) const override;
    std::optional<uint32_t> ttl_of(const HostRef& /*record*/) const override { return {}; }
    NsapForm form() const override { return NsapForm::current; }

private:
    HostList list_;
    HostIndex records_;
};

/// Passes each host of the old source to a list of changes.
class OldHosts final : public ZoneSink {
public:
    OldHosts(Changes& changes, Reporter& reporter) : ZoneSink(reporter), changes_(changes) {}

    void add(const Host& host) override;
    NoSelector without_selector() const override { return NoSelector::warn; }

private:
    Changes& changes_;
};

} // namespace nsap
