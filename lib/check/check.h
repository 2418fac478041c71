// Collects the input of "check", and reports the faults that show in a single line.
#pragma once

#include "check/check_input.h"
#include "check/findings.h"

namespace nsap {

class Checker final : public ZoneSink {
public:
    /// All three must outlive the checker.
    Checker(const ReverseTree& tree, const CheckOptions& options, Reporter& reporter)
        : ZoneSink(reporter), input_(tree), findings_(input_.list, options) {}

    void add(const Host& host) override;
    NoSelector without_selector() const override { return NoSelector::pass; }
    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;
    bool wants_routers() const override { return true; }
    void add_router(RouterFacts&& facts) override;
    void error(Place place, const Problem& problem) override;
    void unread(Place place, const Problem& problem, Severity severity) override;
    void warning(Place place, std::string_view message) override;

    void begin_file(std::string_view name) override;
    void add_zone(Zone&& zone) override;
    bool wants(ZoneFault fault) const override {
        return fault != ZoneFault::doubled_origin || findings_.wants_hints();
    }
    void add_fault(ZoneFault fault, Place place, std::string_view detail) override;

    /// Call this once, after the last file.
    void report(Writer& out);

private:
    /// Returns the hosts that were added since the last call: those of one zone or one router.
    HostSpan end_part();

    CheckInput input_;
    Findings findings_;
    std::string_view file_;
    size_t part_first_host_ = 0;
    uint32_t part_first_order_ = 0;
};

} // namespace nsap
