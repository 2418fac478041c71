// What a reader gives is held back until it is known whether the file, or the part, is to be used.
#pragma once

#include "formats/zonefile/zone_hosts.h"

#include <deque>
#include <functional>

namespace nsap {

class HeldOutput final : public ZoneSink {
public:
    /// Asks for whatever the two ask for. They must outlive this object.
    HeldOutput(HostSink& sink, ZoneListener& listener)
        : ZoneSink(sink.reporter()), sink_(sink), listener_(listener) {}

    /// It is called now and then as the output grows, and may end the reading with an exception.
    std::function<void()> on_growth;

    /// Passes everything on, in order.
    void release();
    /// Whether it holds an alias, a router or a zone.
    bool has_facts() const { return has_facts_; }
    bool has_warnings() const { return has_warnings_; }
    /// "line N: MESSAGE", or empty.
    const std::string& first_error() const { return first_error_; }

    NoSelector without_selector() const override { return sink_.without_selector(); }
    bool wants_aliases() const override { return sink_.wants_aliases(); }
    bool takes_system_ids() const override { return sink_.takes_system_ids(); }
    bool wants_routers() const override { return sink_.wants_routers(); }
    bool wants(ZoneFault fault) const override { return listener_.wants(fault); }

    void add(const Host& host) override;
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;
    void add_router(RouterFacts&& router) override;
    void add_zone(Zone&& zone) override;
    void add_transfer(const ZoneTransfer& transfer) override;
    void add_gap(SourceGap&& gap) override;
    void add_symptom(std::string_view file, FileSymptom symptom) override;
    void add_fault(ZoneFault fault, Place place, std::string_view detail) override;
    void error(Place place, const Problem& problem) override;
    void unread(Place place, const Problem& problem, Severity severity) override;
    void warning(Place place, std::string_view message) override;
    void remark(Remark kind, Place place, std::string_view message) override;

private:
    void hold(std::function<void()> call);
    void note(Place place, const Problem& problem, Severity severity);

    HostSink& sink_;
    ZoneListener& listener_;
    std::deque<std::function<void()>> calls_;
    bool has_facts_ = false;
    bool has_warnings_ = false;
    std::string first_error_;
};

} // namespace nsap
