// Reading without effect, to learn what a file or a part would give.
#pragma once

#include "formats/zonefile/zone_hosts.h"

namespace nsap {

/// A trial leaves out no host on request, and leaves nothing in the run's log.
HostOptions options_for_trial(HostOptions options);

/// Notes whether it was given a message, and shows none.
struct SilentReporter {
    bool has_reported = false;
    Writer results{[](std::string_view /*text*/) {}};
    Reporter silent{"", results, [this](std::string_view /*text*/) { has_reported = true; }};
};

/// Asks for what the real sink asks for, and only counts what it gets.
class TrialSink final : private SilentReporter, public ZoneSink {
public:
    explicit TrialSink(const HostSink& real) : ZoneSink(silent), real_(real) {
        silent.silence_notices();
    }

    NoSelector without_selector() const override { return real_.without_selector(); }
    bool wants_aliases() const override { return real_.wants_aliases(); }
    bool takes_system_ids() const override { return real_.takes_system_ids(); }
    bool wants_routers() const override { return real_.wants_routers(); }

    void add(const Host& host) override;
    void add_router(RouterFacts&& /*router*/) override { has_facts_ = true; }
    void add_alias(const Name& /*alias*/, const Name& /*target*/, Place /*place*/,
                   Source /*source*/) override {
        has_facts_ = true;
    }
    void add_zone(Zone&& /*zone*/) override { has_facts_ = true; }
    void error(Place place, const Problem& problem) override {
        if (first_error_.empty())
            first_error_ = concat("line ", place.line, ": ", problem.message);
    }

    /// Whether it was given a host, a name map, an alias, a router or a zone.
    bool has_facts() const { return has_facts_; }
    /// Lists of ports, serial numbers and checksums are hex with a name beside it too. This says
    /// that most addresses begin or end as real NSAPs do.
    bool has_plausible_addresses() const { return 2 * plausible_hosts_ > hosts_; }
    bool has_several_names() const { return has_several_names_; }
    bool has_warnings() const { return has_reported; }
    const std::string& first_error() const { return first_error_; }

private:
    const HostSink& real_;
    bool has_facts_ = false;
    size_t hosts_ = 0;
    size_t plausible_hosts_ = 0;
    std::string first_name_;
    bool has_several_names_ = false;
    std::string first_error_;
};

} // namespace nsap
