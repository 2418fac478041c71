#include "formats/table/heading.h"

#include "formats/table/words.h"

#include <unordered_map>
#include <utility>

namespace nsap {
namespace {

/// The sorts of word, as bits.
enum Sort : unsigned {
    nsap_word = 1U << 0,
    osi_word = 1U << 1,
    address_word = 1U << 2,
    name_word = 1U << 3,
    host_word = 1U << 4,
    fqdn_word = 1U << 5,
    dns_word = 1U << 6,
    device_word = 1U << 7,
    system_word = 1U << 8,
    router_word = 1U << 9,
    id_word = 1U << 10,
    area_word = 1U << 11,
    loopback_word = 1U << 12,
    ip_word = 1U << 13,
    network_word = 1U << 14,
    mask_word = 1U << 15,
    alias_word = 1U << 16,
    foreign_word = 1U << 17,
    other_word = 1U << 18,
    filler_word = 1U << 19,
    entity_word = 1U << 20,
    unknown_word = 1U << 21,
};

struct Words {
    unsigned sorts;
    std::string_view words;
};

constexpr auto vocabulary = std::to_array<Words>({
    {nsap_word, "nsap nsaps net nets aesa"},
    {entity_word, "entity"},
    {osi_word, "iso osi clns clnp atm isis is"},
    {address_word, "address addresses addr"},
    {name_word, "name"},
    {host_word, "host tid"},
    {fqdn_word, "fqdn qualified"},
    {dns_word, "dns"},
    {device_word, "device dev node switch ne element equipment machine"},
    {device_word | system_word, "system sys"},
    {device_word | router_word, "router rtr"},
    {id_word, "id identifier"},
    {area_word, "area areas"},
    {loopback_word, "loopback lo rid"},
    {ip_word, "ip ipv mac"},
    {network_word, "network subnet prefix cidr"},
    {mask_word, "mask netmask length"},
    {alias_word, "alias aliases"},
    {foreign_word,
     "old previous prev prior former legacy obsolete retired before neighbor neighbors "
     "neighbour neighbours peer peers remote parent uplink upstream gateway"},
    {other_word, "site location city region country building room rack pop tenant customer owner "
                 "contact user role type model platform vendor manufacturer family group cluster "
                 "status state serial number no tag asset version os interface port vrf vlan "
                 "instance process level description comment comments note notes date time file"},
    {filler_word, "cf custom field fields current title fully domain inventory ansible of the"},
});

unsigned sorts_of_word(std::string_view word) {
    static const auto known = [] {
        std::unordered_map<std::string_view, unsigned> map;
        for (auto [sorts, words] : vocabulary)
            while (!words.empty())
                map[take_word(words)] = sorts;
        return map;
    }();
    constexpr size_t longest_compound = 20;
    if (const auto found = known.find(word); found != known.end())
        return found->second;
    // "hostname" and "sysid" are two words.
    for (size_t cut = 2; cut + 2 <= word.size() && word.size() <= longest_compound; ++cut)
        if (const auto first = known.find(word.substr(0, cut)); first != known.end())
            if (const unsigned rest = sorts_of_word(word.substr(cut)); rest != unknown_word)
                return first->second | rest;
    return unknown_word;
}

unsigned sorts_in(std::string_view heading) {
    const std::string words = split_into_words(heading);
    unsigned sorts = 0;
    for (std::string_view rest = words; !rest.empty();) {
        const size_t end = std::min(rest.find_first_of(" 0123456789"), rest.size());
        if (end > 0)
            sorts |= sorts_of_word(rest.substr(0, end));
        // Loopback0 and IPv4 are headings, but host1 and net-2 are names.
        if (end < rest.size() && is_digit(rest[end]) && (sorts & (loopback_word | ip_word)) == 0)
            sorts |= unknown_word;
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return sorts;
}

struct Rule {
    unsigned sorts; // all of them
    Topic topic;
    NameRank rank = NameRank::none;
};

/// The first that applies decides.
constexpr auto rules = std::to_array<Rule>({
    {mask_word, Topic::mask},
    {alias_word, Topic::alias},
    {area_word | name_word, Topic::other},
    {area_word, Topic::area},
    {system_word | id_word, Topic::system_id},
    {nsap_word | name_word, Topic::name, NameRank::device},
    {nsap_word, Topic::nsap},
    {osi_word | address_word, Topic::nsap},
    {network_word | entity_word, Topic::nsap},
    {loopback_word, Topic::loopback},
    {router_word | id_word, Topic::loopback},
    {ip_word, Topic::ip},
    {address_word, Topic::address},
    {fqdn_word, Topic::name, NameRank::fqdn},
    {other_word, Topic::other},
    {host_word | name_word, Topic::name, NameRank::host_name},
    {dns_word | name_word, Topic::name, NameRank::host_name},
    {host_word, Topic::name, NameRank::host},
    {device_word | name_word, Topic::name, NameRank::device_name},
    {network_word | name_word, Topic::name, NameRank::device_name},
    {name_word, Topic::name, NameRank::name},
    {device_word, Topic::name, NameRank::device},
    {dns_word, Topic::name, NameRank::device},
    {network_word, Topic::network},
    {id_word, Topic::other},
});

} // namespace

Heading read_heading(std::string_view text) {
    constexpr size_t longest_heading = 80;
    const unsigned sorts = text.size() <= longest_heading ? sorts_in(text) : unknown_word;
    if ((sorts & foreign_word) != 0)
        return {Topic::foreign, (sorts & unknown_word) == 0};
    for (const Rule& rule : rules)
        if ((sorts & rule.sorts) == rule.sorts)
            return {rule.topic,
                    (sorts &
                     (rule.topic == Topic::other ? unknown_word : unknown_word | other_word)) == 0,
                    rule.rank};
    return {};
}

bool continues_heading(std::string_view first, std::string_view second) {
    const unsigned before = sorts_in(first);
    const unsigned after = sorts_in(second);
    return (after == address_word && (before & (nsap_word | osi_word | ip_word)) != 0) ||
           (after == nsap_word && (before & (osi_word | foreign_word)) != 0) ||
           (after == name_word &&
            (before & (host_word | dns_word | device_word | network_word)) != 0) ||
           (after == id_word && (before & device_word) != 0) || second.starts_with('(');
}

} // namespace nsap
