#include "formats/zonefile/zone_hosts.h"
#include "inputs.h"
#include "subcommands.h"
#include "zone/changes.h"

namespace nsap {
namespace {

/// Passes each host of the old source to a list of changes.
class OldHosts final : public ZoneSink {
public:
    OldHosts(Changes& changes, Reporter& reporter) : ZoneSink(reporter), changes_(changes) {}

    void add(const Host& host) override {
        changes_.match({host.parsed.address, Name::trusted(host.name), host.ttl});
    }
    NoSelector without_selector() const override { return NoSelector::warn; }

private:
    Changes& changes_;
};

} // namespace

void run_diff(Tool& tool) {
    ZoneInputs inputs;
    CommandLine command(tool, {"diff [OPTION...] [ZONE=]OLD [ZONE=]NEW",
                               "Compares the hosts of two files or folders. Prints - before each "
                               "host that only OLD has, and + before each that only NEW has. The "
                               "exit status is 1 if they differ.",
                               "nsapzone diff --domain example.net example.zone configs\n"
                               "nsapzone diff --domain example.net example.zone hosts.txt\n",
                               "--within --domain --strict --verbose"});
    inputs.declare(command);
    inputs.declare_strict(command);
    command.parse();
    inputs.finish(tool.reporter);
    tool.reporter.limit_repeats();
    if (inputs.operands.size() != 2)
        throw Failure(Status::usage,
                      "diff needs two files or folders, the old one and the new one");
    const auto is_standard_input = [&inputs](const std::string& operand) {
        return parse_operand(operand, inputs.source.tree).path == "-";
    };
    if (std::ranges::all_of(inputs.operands, is_standard_input))
        throw Failure(Status::usage, "only one of the two sources can be standard input");

    // The new hosts are read first, so that the old ones can be compared without being stored.
    CollectedHosts new_hosts(NoSelector::warn, tool.reporter);
    read_sources({inputs.operands[1]}, inputs.source, new_hosts, new_hosts);
    const HostSet wanted(std::move(new_hosts.hosts));
    Changes changes(wanted);
    OldHosts old_hosts(changes, tool.reporter);
    read_sources({inputs.operands[0]}, inputs.source, old_hosts, old_hosts);
    if (tool.reporter.status() != Status::ok)
        return;
    changes.finish();
    changes.print_hosts(tool.out);
    if (!changes.empty())
        tool.reporter.raise(Status::invalid);
}

} // namespace nsap
