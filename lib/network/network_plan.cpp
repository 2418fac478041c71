#include "network/network_plan.h"

#include "address/ip.h"
#include "dns/record.h"

namespace nsap {
namespace {

constexpr size_t deepest_nesting = 16; // what a lookup will walk

bool is_classful(const Network& network) { return *classful_network(network.address) == network; }

size_t octets_in(std::string_view number) {
    return 1 + static_cast<size_t>(std::count(number.begin(), number.end(), '.'));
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
    const auto classful =
        address ? classful_network(*address) : Problem{"write NETWORK/LENGTH, as in 128.9.2.0/24"};
    const auto wrong = [network](std::string_view why) {
        return Problem{concat(quote(network), " is not a network: ", why)};
    };
    if (!classful)
        return wrong(classful.problem().message);

    std::optional<unsigned> length = classful->length;
    if (contains(network, '/')) {
        length = parse_mask(rest);
        if (length && !mask.empty() && parse_mask(mask) != length)
            reporter_.warning(place, concat("the mask ", quote(mask), " is not that of ",
                                            quote(network), ", and is left out"));
    } else if (!mask.empty()) {
        length = parse_mask(mask);
        if (!length)
            return Problem{concat(quote(mask), " is not a mask: write it as 255.255.255.0 or 24")};
    } else if (octets_in(number) < 4 && *address != classful->address) {
        length = 8 * static_cast<unsigned>(octets_in(number));
        reporter_.warning(place, concat(quote(network), " is taken for the subnet ",
                                        Network{*address, *length}.text(), "; give its length"));
    }
    if (!length || *length < classful->length)
        return wrong(
            concat("its length must be from that of its class, ", classful->length, ", to 32"));
    if (Network::around(*address, *length).address != *address)
        return wrong(concat("it has host bits set; give its length, or write ",
                            Network::around(*address, *length).text()));
    entries_.push_back({{*address, *length}, std::move(name), place});
    return ok;
}

/// `enclosing` holds the networks around the previous entry in address order, widest first.
void NetworkPlan::link(Entry& entry, std::vector<Entry*>& enclosing) {
    while (!enclosing.empty() && !enclosing.back()->network.holds(entry.network))
        enclosing.pop_back();
    const auto text = entry.network.text();
    const auto at = [](const Entry& other) {
        return other.network.text() + (other.place.file.empty() ? "" : " at " + other.place.text());
    };
    if (enclosing.empty()) {
        if (!is_classful(entry.network))
            reporter_.warning(entry.place,
                              concat("lookups reach ", text, " only through a mask at ",
                                     classful_network(entry.network.address)->text(),
                                     ", which is not in the table"));
        enclosing.push_back(&entry);
        return;
    }
    Entry& parent = *enclosing.back();
    if (parent.network == entry.network) {
        entry.repeat = true;
        if (parent.name != entry.name)
            reporter_.error(entry.place, concat(at(parent), " is already ",
                                                quote(parent.name.text()), "; keep one name"));
        return;
    }
    if (parent.network.address == entry.network.address)
        reporter_.error(entry.place,
                        concat(text, " is subnet zero of ", at(parent),
                               ", and would have the same name under IN-ADDR.ARPA; leave it out"));
    else if (parent.first_subnet != nullptr &&
             parent.first_subnet->network.length != entry.network.length)
        reporter_.error(entry.place,
                        concat(text, " and ", at(*parent.first_subnet), " are subnets of ",
                               parent.network.text(),
                               " with different lengths, but it can have only one mask"));
    else if (enclosing.size() > deepest_nesting)
        reporter_.error(entry.place,
                        concat(text, " is nested deeper than the 16 steps that a lookup takes"));
    else if (parent.first_subnet == nullptr)
        parent.first_subnet = &entry;
    enclosing.push_back(&entry);
}

void NetworkPlan::write(const std::optional<Name>& organisation, std::optional<uint32_t> ttl,
                        Writer& out) {
    std::vector<Entry*> sorted;
    sorted.reserve(entries_.size());
    for (Entry& entry : entries_)
        sorted.push_back(&entry);
    std::stable_sort(sorted.begin(), sorted.end(), [](const Entry* a, const Entry* b) {
        return std::pair(a->network.address, a->network.length) <
               std::pair(b->network.address, b->network.length);
    });
    std::vector<Entry*> enclosing;
    for (Entry* entry : sorted)
        link(*entry, enclosing);
    if (reporter_.status() != Status::ok)
        return;
    for (const Entry& entry : entries_) {
        if (entry.repeat)
            continue;
        const auto number = in_addr_name(entry.network.address).with_dot();
        out.write(record_line(number, ttl, "PTR\t" + entry.name.with_dot()));
        if (entry.first_subnet != nullptr)
            out.write(record_line(
                number, ttl,
                "A\t" + ipv4_text(Network::mask_of(entry.first_subnet->network.length))));
        out.write(record_line(entry.name.with_dot(), ttl, "PTR\t" + number));
        if (organisation && *organisation != entry.name && is_classful(entry.network))
            out.write(record_line(organisation->with_dot(), ttl, "PTR\t" + number));
    }
}

} // namespace nsap
