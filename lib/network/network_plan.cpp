#include "network/network_plan.h"

#include "address/ip.h"
#include "dns/record.h"

namespace nsap {
namespace {

constexpr size_t deepest_nesting = 16; // the most steps that a lookup follows

bool is_classful(const Ipv4Network& network) {
    const auto classful = classful_network(network.address);
    return classful && *classful == network;
}

size_t octets_in(std::string_view number) {
    return 1 + static_cast<size_t>(std::ranges::count(number, '.'));
}

std::optional<uint32_t> parse_network_number(std::string_view number) {
    std::string whole(number);
    while (octets_in(whole) < 4)
        whole += ".0";
    return parse_ipv4(whole);
}

/// 255.255.255.0, 24 or /24.
std::optional<unsigned> parse_mask(std::string_view text) {
    const auto mask = parse_ipv4(text);
    return mask ? mask_length(*mask) : parse_number(text.substr(text.starts_with('/') ? 1 : 0), 32);
}

} // namespace

Result<void> NetworkPlan::add(std::string_view network, std::string_view mask, Name name,
                              Place place) {
    auto rest = network;
    const auto number = take_until(rest, '/');
    const auto address = parse_network_number(number);
    const auto not_a_network = [network](std::string_view why) {
        return Problem{concat(quote(network), " is not a network: ", why)};
    };
    if (!address)
        return not_a_network("write NETWORK/LENGTH, such as 128.9.2.0/24");
    const auto classful = classful_network(*address);
    if (!classful)
        return not_a_network(classful.problem().message);

    std::optional<unsigned> length = classful->length;
    if (contains(network, '/')) {
        length = parse_mask(rest);
        if (length && !mask.empty() && parse_mask(mask) != length)
            reporter_.warning(place,
                              concat("the mask ", quote(mask), " differs from the length of ",
                                     quote(network), ", so the mask is ignored"));
    } else if (!mask.empty()) {
        length = parse_mask(mask);
        if (!length)
            return Problem{
                concat(quote(mask), " is not a mask; write it like 255.255.255.0 or 24")};
    } else if (octets_in(number) < 4 && *address != classful->address) {
        length = 8 * static_cast<unsigned>(octets_in(number));
        reporter_.warning(place, concat(quote(network), " is read as the subnet ",
                                        Ipv4Network{*address, *length}.text(),
                                        "; give its length to be sure"));
    }
    if (!length || *length < classful->length)
        return not_a_network(
            concat("in its class, the length must be from ", classful->length, " to 32"));
    if (Ipv4Network::containing(*address, *length).address != *address)
        return not_a_network(concat("it has host bits set; give its length, or write ",
                                    Ipv4Network::containing(*address, *length).text()));
    entries_.push_back({{*address, *length}, std::move(name), place});
    return ok;
}

std::string NetworkPlan::PlannedNetwork::text_with_place() const {
    return place.file.empty() ? network.text() : concat(network.text(), " at ", place.text());
}

/// The entries come in order of address. `enclosing` holds the networks around the previous one,
/// widest first.
void NetworkPlan::place_in_tree(PlannedNetwork& entry, std::vector<PlannedNetwork*>& enclosing) {
    while (!enclosing.empty() && !enclosing.back()->network.contains(entry.network))
        enclosing.pop_back();
    if (enclosing.empty()) {
        if (!is_classful(entry.network))
            reporter_.warning(entry.place,
                              concat("lookups find ", entry.network.text(),
                                     " only through the mask of ",
                                     classful_network(entry.network.address)->text(),
                                     "; add that network to the table, unless it is published "
                                     "elsewhere"));
    } else if (PlannedNetwork& parent = *enclosing.back(); parent.network == entry.network) {
        entry.is_duplicate = true;
        if (parent.name != entry.name)
            reporter_.error(entry.place,
                            concat(parent.text_with_place(), " is already named ",
                                   quote(parent.name.text()), "; give it only one name"));
        return;
    } else {
        add_subnet(parent, entry, enclosing.size());
    }
    enclosing.push_back(&entry);
}

void NetworkPlan::add_subnet(PlannedNetwork& parent, const PlannedNetwork& subnet, size_t depth) {
    const auto text = subnet.network.text();
    const PlannedNetwork* sibling = parent.first_subnet;
    if (parent.network.address == subnet.network.address)
        reporter_.error(subnet.place,
                        concat(text, " is subnet zero of ", parent.text_with_place(),
                               ", so both would have the same name under IN-ADDR.ARPA; remove the "
                               "subnet"));
    else if (sibling != nullptr && sibling->network.length != subnet.network.length)
        reporter_.error(subnet.place,
                        concat(text, " and ", sibling->text_with_place(), " are subnets of ",
                               parent.network.text(),
                               " with different lengths, but RFC 1101 allows only one mask; remove "
                               "one, or add a network around the smaller one"));
    else if (depth > deepest_nesting)
        reporter_.error(subnet.place, concat(text, " is nested deeper than the 16 steps that a "
                                                   "lookup follows; remove a level"));
    else if (sibling == nullptr)
        parent.first_subnet = &subnet;
}

void NetworkPlan::write(const std::optional<Name>& organisation, std::optional<uint32_t> ttl,
                        Writer& out) {
    std::vector<PlannedNetwork*> sorted;
    sorted.reserve(entries_.size());
    for (PlannedNetwork& entry : entries_)
        sorted.push_back(&entry);
    std::ranges::stable_sort(sorted, [](const PlannedNetwork* a, const PlannedNetwork* b) {
        return std::pair(a->network.address, a->network.length) <
               std::pair(b->network.address, b->network.length);
    });
    std::vector<PlannedNetwork*> enclosing;
    for (PlannedNetwork* entry : sorted)
        place_in_tree(*entry, enclosing);
    if (reporter_.status() != Status::ok)
        return;
    for (const PlannedNetwork& entry : entries_) {
        if (entry.is_duplicate)
            continue;
        const auto number = in_addr_name(entry.network.address).with_dot();
        out.write(record_line(number, ttl, "PTR\t" + entry.name.with_dot()));
        if (entry.first_subnet != nullptr)
            out.write(record_line(
                number, ttl,
                "A\t" + ipv4_text(Ipv4Network::mask_of(entry.first_subnet->network.length))));
        out.write(record_line(entry.name.with_dot(), ttl, "PTR\t" + number));
        if (organisation && *organisation != entry.name && is_classful(entry.network))
            out.write(record_line(organisation->with_dot(), ttl, "PTR\t" + number));
    }
}

} // namespace nsap
