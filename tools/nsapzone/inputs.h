// The options that say what nsapzone reads.
#pragma once

#include "cli/options.h"
#include "hosts/host_list.h"
#include "import/sources.h"

namespace nsap {

/// What to read, and how.
class ZoneInputs {
public:
    std::vector<std::string> operands;
    SourceOptions source;

    void declare_operands(CommandLine& command);
    /// With no `origin_help`, there is no --origin.
    void declare(CommandLine& command, std::string_view origin_help = "");
    /// As declare(), without the options that choose among the hosts.
    void declare_for_all_hosts(CommandLine& command);
    /// Follows declare(), in the commands that write hosts or records.
    void declare_strict(CommandLine& command, std::string_view effect = ", and write nothing");
    /// After parsing. Returns the tree with any origin; `source` gets it without.
    ReverseTree finish(Reporter& reporter);
    void read_into(ZoneSink& sink) const { read_sources(operands, source, sink, sink); }

private:
    void declare_reading(CommandLine& command);
    void declare_tree_and_messages(CommandLine& command, std::string_view origin_help);

    TreeOptions tree_options_;
    bool no_include_ = false;
    bool strict_ = false;
    bool quiet_ = false;
};

/// Keeps every host, in input order.
class CollectedHosts final : public ZoneSink {
public:
    CollectedHosts(NoSelector without_selector, Reporter& reporter)
        : ZoneSink(reporter), without_selector_(without_selector) {}

    void add(const Host& host) override { hosts.push_back(list_.add(host, host.parsed.address)); }
    NoSelector without_selector() const override { return without_selector_; }

    HostIndex hosts;

private:
    NoSelector without_selector_;
    HostList list_;
};

} // namespace nsap
