#include "network/network_lookup.h"

#include "address/ip.h"
#include "dns/wire.h"

namespace nsap {
namespace {

/// A network's number, and its length where that is known.
struct NetworkNumber {
    uint32_t address;
    std::optional<unsigned> length;

    std::string text() const {
        return length ? Ipv4Network{address, *length}.text() : ipv4_text(address);
    }
};

Result<uint32_t> mask_in_records(const std::vector<Record>& masks, const NetworkNumber& network) {
    const uint32_t mask = WireReader(masks[0].data).u32();
    if (std::ranges::any_of(masks,
                            [&masks](const Record& other) { return other.data != masks[0].data; }))
        return Problem{
            concat(network.text(), " has more than one mask; it must have only one A record")};
    if (mask_length(mask))
        return mask;
    return Problem{
        concat("the mask ", ipv4_text(mask), " of ", network.text(), " is not contiguous")};
}

/// Asks for the PTR and A records of one network. Each of its names gets the mask of its subnets.
Task<Answers<NetworkAnswer>> look_up_network(Resolver& resolver, NetworkNumber network) {
    RecordSet set = co_await fetch(resolver, in_addr_name(network.address), Type::ptr);
    std::ranges::sort(set.records, [](const Record& a, const Record& b) {
        return compare_fold(a.target.text(), b.target.text()) < 0;
    });
    Answers<NetworkAnswer> found;
    for (Record& record : set.records)
        found.answers.push_back(
            {network.address, network.length, std::move(record.target), record.ttl});
    if (set.status)
        set = co_await fetch(resolver, in_addr_name(network.address), Type::a);
    if (set.status) {
        const auto mask = mask_in_records(set.records, network);
        if (!mask)
            found.status = {LookupStatus::malformed, mask.problem().message};
        else if (*mask > Ipv4Network::mask_of(network.length.value_or(0)))
            for (NetworkAnswer& answer : found.answers)
                answer.subnet_mask = *mask;
    } else if (found.answers.empty() || !set.status.is_absent()) {
        found.status = std::move(set.status);
        found.status.reason = concat("network ", network.text(), ": ", found.status.reason);
    }
    co_return std::move(found);
}

/// A subnet's length is in its parent's mask, so this walks down from the class A, B or C network.
Task<Answers<NetworkAnswer>> add_name_and_mask(Resolver& resolver, NetworkAnswer pointer) {
    Answers<NetworkAnswer> found = co_await networks_of_address(resolver, pointer.network);
    std::erase_if(found.answers, [&pointer](const NetworkAnswer& answer) {
        return answer.network != pointer.network;
    });
    const auto classful = classful_network(pointer.network);
    if (classful && classful->address == pointer.network) {
        pointer.length = classful->length;
    } else if (found.answers.empty() && !found.status.is_server_failure()) {
        // No mask leads to this subnet, but it may still have records of its own.
        const NetworkNumber unreached{pointer.network, {}};
        found = co_await look_up_network(resolver, unreached);
    }
    if (found.status.is_absent())
        found.status = {};
    if (found.answers.empty())
        found.answers.push_back(std::move(pointer));
    co_return std::move(found);
}

} // namespace

Task<Answers<NetworkAnswer>> networks_of_address(Resolver& resolver, uint32_t address) {
    const auto classful = classful_network(address);
    if (!classful)
        co_return Answers<NetworkAnswer>{{LookupStatus::invalid, classful.problem().message}};
    Answers<NetworkAnswer> found;
    NetworkNumber network{classful->address, classful->length};
    for (size_t step = 0;; ++step) {
        Answers<NetworkAnswer> entry = co_await look_up_network(resolver, network);
        if (!entry.answers.empty() && step > most_steps)
            entry = {{LookupStatus::malformed,
                      "its subnets are nested deeper than the limit of 16 steps"}};
        if (step == 0 || !entry.status.is_absent())
            found.status = std::move(entry.status);
        found.answers.insert(found.answers.end(), entry.answers.begin(), entry.answers.end());
        const auto mask = entry.answers.empty() ? std::nullopt : entry.answers[0].subnet_mask;
        // Subnet zero has the same number as its network, so it cannot have records of its own.
        if (!mask || (address & *mask) == network.address)
            co_return std::move(found);
        network = {address & *mask, mask_length(*mask)};
    }
}

Task<Answers<NetworkAnswer>> networks_of_name(Resolver& resolver, std::string name) {
    RecordSet set = co_await search(resolver, std::move(name), Type::ptr);
    Answers<NetworkAnswer> found{std::move(set.status)};
    for (Record& record : set.records) {
        if (const auto network = in_addr_address(record.target))
            found.answers.push_back({*network, {}, std::move(record.owner), record.ttl});
        else
            found.status.add(
                {LookupStatus::malformed,
                 concat(
                     "its PTR to ", record.target.shown(),
                     " does not name a network; it must point to four octets under IN-ADDR.ARPA")});
    }
    std::ranges::sort(found.answers, [](const NetworkAnswer& a, const NetworkAnswer& b) {
        return a.network < b.network;
    });
    co_return std::move(found);
}

Task<Answers<NetworkAnswer>> full_networks_of_name(Resolver& resolver, std::string name) {
    Answers<NetworkAnswer> found = co_await networks_of_name(resolver, std::move(name));
    std::vector<Task<Answers<NetworkAnswer>>> tasks;
    for (NetworkAnswer& pointer : std::exchange(found.answers, {}))
        tasks.push_back(add_name_and_mask(resolver, std::move(pointer)));
    for (auto& task : tasks) {
        Answers<NetworkAnswer> part = co_await task;
        found.status.keep_worse(std::move(part.status));
        found.answers.insert(found.answers.end(), part.answers.begin(), part.answers.end());
    }
    co_return std::move(found);
}

} // namespace nsap
