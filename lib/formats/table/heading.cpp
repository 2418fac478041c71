#include "formats/table/heading.h"

#include "formats/table/values.h"

#include <unordered_map>
#include <utility>

namespace nsap {
namespace {

/// The classes of words in headings, as bits.
enum WordClass : unsigned {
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

struct VocabularyEntry {
    unsigned classes;
    std::string_view words;
};

constexpr auto vocabulary = std::to_array<VocabularyEntry>({
    {nsap_word, "nsap nsaps net nets aesa"},
    {entity_word, "entity"},
    {osi_word, "iso osi clns clnp atm isis is"},
    {address_word, "address addresses addr"},
    {name_word, "name"},
    {host_word, "host"},
    {fqdn_word, "fqdn qualified"},
    {dns_word, "dns"},
    {device_word, "device dev node switch ne tid element equipment machine"},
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

unsigned classes_of_word(std::string_view word) {
    static const auto known = [] {
        std::unordered_map<std::string_view, unsigned> map;
        for (auto [classes, words] : vocabulary)
            while (!words.empty())
                map[take_word(words)] = classes;
        return map;
    }();
    constexpr size_t longest_compound = 20;
    if (const auto found = known.find(word); found != known.end())
        return found->second;
    // "hostname" and "sysid" are two words.
    for (size_t split = 2; split + 2 <= word.size() && word.size() <= longest_compound; ++split)
        if (const auto first = known.find(word.substr(0, split)); first != known.end())
            if (const unsigned rest = classes_of_word(word.substr(split)); rest != unknown_word)
                return first->second | rest;
    return unknown_word;
}

unsigned classes_in(std::string_view heading) {
    const std::string words = split_into_words(heading);
    unsigned classes = 0;
    for (std::string_view rest = words; !rest.empty();) {
        const size_t end = std::min(rest.find_first_of(" 0123456789"), rest.size());
        if (end > 0)
            classes |= classes_of_word(rest.substr(0, end));
        // Loopback0 and IPv4 are headings, but host1 and net-2 are names.
        if (end < rest.size() && is_digit(rest[end]) && (classes & (loopback_word | ip_word)) == 0)
            classes |= unknown_word;
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return classes;
}

struct HeadingRule {
    unsigned classes; // the heading must have a word of each
    Topic topic;
    NamePriority rank = NamePriority::none;
};

/// The first rule that applies decides.
constexpr auto heading_rules = std::to_array<HeadingRule>({
    {mask_word, Topic::mask},
    {alias_word, Topic::alias},
    {area_word | name_word, Topic::other},
    {area_word, Topic::area},
    {system_word | id_word, Topic::system_id},
    {nsap_word | name_word, Topic::name, NamePriority::device},
    {nsap_word, Topic::nsap},
    {osi_word | address_word, Topic::nsap},
    {network_word | entity_word, Topic::nsap},
    {loopback_word, Topic::loopback},
    {router_word | id_word, Topic::loopback},
    {ip_word, Topic::ip},
    {address_word, Topic::address},
    {fqdn_word, Topic::name, NamePriority::fqdn},
    {other_word, Topic::other},
    {host_word | name_word, Topic::name, NamePriority::host_name},
    {dns_word | name_word, Topic::name, NamePriority::host_name},
    {host_word, Topic::name, NamePriority::host},
    {device_word | name_word, Topic::name, NamePriority::device_name},
    {network_word | name_word, Topic::name, NamePriority::device_name},
    {name_word, Topic::name, NamePriority::plain},
    {device_word, Topic::name, NamePriority::device},
    {dns_word, Topic::name, NamePriority::device},
    {network_word, Topic::network},
    {id_word, Topic::other},
});

} // namespace

Heading read_heading(std::string_view text) {
    constexpr size_t longest_heading = 80;
    const unsigned classes = text.size() <= longest_heading ? classes_in(text) : unknown_word;
    if ((classes & foreign_word) != 0)
        return {Topic::foreign, (classes & unknown_word) == 0};
    for (const HeadingRule& rule : heading_rules) {
        // A word such as "site" changes the meaning of any heading that it does not decide.
        const unsigned stray =
            rule.topic == Topic::other ? unknown_word : unknown_word | other_word;
        if ((classes & rule.classes) == rule.classes)
            return {rule.topic, (classes & stray) == 0, rule.rank};
    }
    return {};
}

bool continues_heading(std::string_view first, std::string_view second) {
    const unsigned before = classes_in(first);
    const unsigned after = classes_in(second);
    return (after == address_word && (before & (nsap_word | osi_word | ip_word)) != 0) ||
           (after == nsap_word && (before & (osi_word | foreign_word)) != 0) ||
           (after == name_word &&
            (before & (host_word | dns_word | device_word | network_word)) != 0) ||
           (after == id_word && (before & device_word) != 0) || second.starts_with('(');
}

} // namespace nsap
