#include "import/trial.h"

#include "address/net_scanner.h"

namespace nsap {
namespace {

bool is_plausible(const Host& host) {
    constexpr size_t shortest_prefix = 3; // an AFI and a usual IDI, or 49 and an area
    const Address& address = host.parsed.address;
    if (host.source == Source::system_id)
        return true;
    if (has_usual_afi(address.digits()))
        return address.octets() >= shortest_prefix;
    return address.octets() >= shortest_net && address.digits().ends_with("00");
}

} // namespace

HostOptions options_for_trial(HostOptions options) {
    options.within.clear();
    options.outside.clear();
    options.excluded.clear();
    options.log = nullptr;
    return options;
}

void TrialSink::add(const Host& host) {
    has_facts_ = true;
    if (hosts_++ == 0)
        first_name_ = host.name;
    has_several_names_ = has_several_names_ || host.name != first_name_;
    plausible_hosts_ += is_plausible(host) ? 1 : 0;
}

} // namespace nsap
