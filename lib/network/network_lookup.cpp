#include "network/network_lookup.h"

#include "address/ip.h"
#include "dns/wire.h"

namespace nsap {
namespace {

/// The length of the mask in a network's A records.
Result<unsigned> subnet_length(const std::vector<Record>& masks, const Network& network) {
    const uint32_t mask = WireReader(masks[0].data).u32();
    if (std::any_of(masks.begin(), masks.end(),
                    [&masks](const Record& other) { return other.data != masks[0].data; }))
        return Problem{concat(network.text(), " has more than one mask")};
    if (const auto length = mask_length(mask))
        return *length;
    return Problem{
        concat("the mask ", ipv4_text(mask), " of ", network.text(), " is not contiguous")};
}

} // namespace

Task<Found<NetworkAnswer>> networks_of_address(Resolver& resolver, uint32_t address) {
    const auto classful = classful_network(address);
    if (!classful)
        co_return Found<NetworkAnswer>{{Verdict::invalid, classful.problem().message}};
    Found<NetworkAnswer> found;
    Network network = *classful;
    for (size_t step = 0;; ++step) {
        RecordSet set = co_await fetch(resolver, in_addr_name(network.address), Type::ptr);
        if (set.verdict && step > most_steps) {
            found.verdict = {Verdict::malformed,
                             "its subnets nest deeper than the limit of 16 steps"};
            break;
        }
        std::sort(set.records.begin(), set.records.end(), [](const Record& a, const Record& b) {
            return compare_fold(a.target.text(), b.target.text()) < 0;
        });
        for (Record& record : set.records)
            found.answers.push_back(
                {network.address, network.length, std::move(record.target), record.ttl});
        if (set.verdict)
            set = co_await fetch(resolver, in_addr_name(network.address), Type::a);
        if (!set.verdict) {
            if (found.answers.empty() || !set.verdict.not_there()) {
                found.verdict = std::move(set.verdict);
                found.verdict.reason =
                    concat("network ", network.text(), ": ", found.verdict.reason);
            }
            break;
        }
        const auto length = subnet_length(set.records, network);
        if (!length)
            found.verdict = {Verdict::malformed, length.problem().message};
        // Subnet zero has its network's name, so no entry of its own.
        if (!length || *length <= network.length ||
            Network::around(address, *length).address == network.address)
            break;
        network = Network::around(address, *length);
    }
    co_return std::move(found);
}

Task<Found<NetworkAnswer>> networks_of_name(Resolver& resolver, std::string name) {
    RecordSet set = co_await search(resolver, std::move(name), Type::ptr);
    Found<NetworkAnswer> found{std::move(set.verdict)};
    for (Record& record : set.records) {
        if (const auto network = in_addr_address(record.target))
            found.answers.push_back({*network, {}, std::move(record.owner), record.ttl});
        else
            found.verdict.add(
                {Verdict::malformed, concat("its PTR to ", record.target.shown(),
                                            " is not a network's four octets under IN-ADDR.ARPA")});
    }
    std::sort(found.answers.begin(), found.answers.end(),
              [](const NetworkAnswer& a, const NetworkAnswer& b) { return a.network < b.network; });
    co_return std::move(found);
}

} // namespace nsap
