#include "formats/zonefile/zone_hosts.h"
#include "inputs.h"
#include "io/json.h"
#include "io/spool.h"
#include "subcommands.h"

namespace nsap {
namespace {

/// The output of "nsapzone hosts": a line or a JSON object for each host, in input order.
class HostListing final : public ZoneSink {
public:
    HostListing(AddressFormat format, bool json, Reporter& reporter)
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

void HostListing::add(const Host& host) {
    const Address& address = host.parsed.address;
    if (const auto shown = check_style(address, format_.style); !shown) {
        error(host.place, shown.problem());
        return;
    }
    const auto name = host.name.empty() ? "." : host.name;
    if (json_) {
        text_.add(json_line({{"address", to_string(address, format_)},
                             {"name", name},
                             {"file", host.place.file},
                             {"line", host.place.line}}));
        return;
    }
    char* end = write_address(text_.reserve(address_room + name.size()), address, format_);
    *end++ = '\t';
    end += name.copy(end, name.size());
    *end++ = '\n';
    text_.commit(end);
}

void HostListing::write(Writer& out) const {
    if (reporter().status() == Status::ok)
        text_.write_to(out);
}

} // namespace

void run_hosts(Tool& tool) {
    ZoneInputs inputs;
    AddressFormat format;
    bool json = false;
    CommandLine command(
        tool, {"hosts [OPTION...] [[ZONE=]FILE...]",
               "Writes ADDRESS<tab>NAME for each host in zones, tables and router configurations.",
               "nsapzone hosts example.zone\n"
               "nsapzone hosts --domain example.net configs\n",
               "--json --style --delimiter --domain --strict --verbose"});
    command.group("Output");
    command.flag("--json", "print an object for each host, with its file and line", json);
    declare_style(command, format);
    declare_upper(command, format);
    inputs.declare(command);
    inputs.declare_strict(command);
    command.parse();
    inputs.finish(tool.reporter);
    tool.reporter.limit_repeats();

    HostListing listing(format, json, tool.reporter);
    inputs.read_into(listing);
    listing.write(tool.out);
}

} // namespace nsap
