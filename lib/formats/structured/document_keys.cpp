#include "formats/structured/document_keys.h"

#include "base/text.h"
#include "formats/table/heading.h"

namespace nsap::document {
namespace {

struct Container {
    Holds holds;
    std::string_view endings; // with '|' between them
};

// A key is what its last words say: "isis neighbors" are neighbours, "peering routers" routers.
// The first row that fits wins.
constexpr auto containers = std::to_array<Container>({
    {Holds::others, "neighbor|neighbors|neighbour|neighbours|adjacency|adjacencies|peer|peers|"
                    "link|links|uplinks|downlinks|connections|endpoints|"
                    "route|routes|rib|next hop|next hops|lsp|lsps|lsdb|link state database|"
                    "isis database|host mapping|name map|name maps|clns hosts|static hosts|"
                    "received area address|logical systems|lacp|lldp|mlag|bgp|ospf|"
                    "ethernet segment|ethernet segments|description|comments|notes"},
    {Holds::devices, "hosts|devices|routers|switches|nodes|results|answers|spines|leaves|leafs|"
                     "reflectors|virtual machines|vm|vms"},
    {Holds::part, "isis|iso|clns|igp|underlay|overlay|interface|interfaces|loopbacks|"
                  "unit|units|port|ports|process|processes|instance|instances|protocol|protocols|"
                  "routing|vrf|vrfs|vprn|area|areas|level|levels"},
    {Holds::group, "site|sites|region|regions|location|locations|rack|racks|tenant|tenants|group|"
                   "groups|children|role|roles|platform|tasks|fabric|pod|pods"},
    {Holds::system, "system|name|hostname|hostnames|host names"},
    {Holds::device, "device|router|switch|node|host|metadata"},
    {Holds::wrapper, "all|vars|config|configuration|configure|state|data|fields|context|facts|"
                     "global|general|settings|defaults|common|spec|native|attributes|properties|"
                     "result|network|net|nets|nsap|nsaps|address|addresses"},
});

/// Scalars are read as a table's headings are, but documents have words that tables lack.
constexpr std::string_view remark_endings =
    "description|desc|comment|comments|note|notes|remark|message|banner|esi|route|routes|next hop|"
    "next hop system id|lacp system id";
constexpr std::string_view other_names =
    "ansible host|domain name|dns|net name|network name|system|id";
constexpr std::string_view own_names = "qualified domain name|system network name"; // all the same
/// At the end of a container's key, these add nothing.
constexpr std::string_view filler_words = "list table info information entry entries details";

/// In lower case, with one blank between them. A capital after a small letter begins a word.
std::string words_of(std::string_view key) {
    std::string words;
    char last = ' ';
    for (const char c : key) {
        const bool alphanumeric = is_letter(c) || is_digit(c) || (c & 0x80) != 0;
        const bool hump = c != to_lower(c) && last != to_upper(last);
        if (alphanumeric && !words.empty() && (hump || last == ' '))
            words += ' ';
        if (alphanumeric)
            words += to_lower(c);
        last = alphanumeric ? c : ' ';
    }
    if (const size_t at = concat(' ', words, ' ').find(" is is "); at != npos)
        words.erase(at + 2, 1);
    return words;
}

std::string_view last_word(std::string_view words) { return words.substr(words.rfind(' ') + 1); }

bool ends_with_any(std::string_view words, std::string_view endings) {
    while (!endings.empty())
        if (const auto ending = take_until(endings, '|');
            words.ends_with(ending) &&
            (words.size() == ending.size() || words[words.size() - ending.size() - 1] == ' '))
            return true;
    return false;
}

Holds by_ending(std::string_view words) {
    for (const auto& [holds, endings] : containers)
        if (ends_with_any(words, endings))
            return holds;
    return Holds::unknown;
}

bool has_any(std::string_view words, std::string_view list) {
    while (!words.empty())
        if (is_one_of(take_word(words), list))
            return true;
    return false;
}

Holds holds_of(std::string_view words, bool isis) {
    if (words == "hosts" || words == "hostvars" || words == "host vars")
        return Holds::inventory;
    while (contains(words, ' ') && is_one_of(last_word(words), filler_words)) {
        words.remove_suffix(last_word(words).size() + 1);
        if (by_ending(words) == Holds::device)
            return Holds::devices;
    }
    const Holds holds = by_ending(words);
    // An "oob device" or an "operating system" does not name the object around it.
    if ((holds == Holds::system || holds == Holds::device) && contains(words, ' ') &&
        !words.starts_with("host "))
        return isis ? Holds::part : Holds::unknown;
    const bool vague = holds == Holds::unknown ? !is_digit(words.back())
                                               : holds == Holds::wrapper &&
                                                     !ends_with_any(words, "nets|nsaps|addresses");
    return isis && vague ? Holds::part : holds;
}

Gives gives_of(std::string_view words, const Heading& heading, bool isis) {
    const auto if_exact = [&](Gives gives) { return heading.exact ? gives : Gives::nothing; };
    if (ends_with_any(words, remark_endings))
        return Gives::remark;
    switch (heading.topic) {
    case Topic::nsap:
        if ((heading.exact && !words.ends_with("prefix")) || ends_with_any(words, "net|nsap"))
            return Gives::net;
        return isis || !is_digit(words.back()) ? Gives::hint : Gives::nothing;
    case Topic::address: return if_exact(Gives::address);
    case Topic::area: return if_exact(Gives::area);
    case Topic::system_id: return words.ends_with("id") ? Gives::system_id : Gives::nothing;
    case Topic::loopback:
        return if_exact(words.ends_with("id") ? Gives::router_id : Gives::loopback);
    case Topic::ip: return if_exact(Gives::other_id);
    case Topic::name:
        return ends_with_any(words, other_names) && !ends_with_any(words, own_names)
                   ? Gives::nothing
                   : if_exact(Gives::name);
    case Topic::foreign: return if_exact(Gives::remark);
    default: return isis && !is_digit(words.back()) ? Gives::hint : Gives::nothing;
    }
}

uint8_t rank_of(NameRank rank) {
    if (rank <= NameRank::name)
        return rank == NameRank::name ? plain_name : plain_name + 1;
    return 1 + static_cast<uint8_t>(NameRank::fqdn) - static_cast<uint8_t>(rank);
}

} // namespace

Key classify(std::string_view key, const ChosenKeys& chosen) {
    key.remove_prefix(key.rfind(':') + 1); // a YANG module
    const auto words = words_of(key);
    if (words.empty())
        return {Holds::wrapper};
    if (words == words_of(chosen.address))
        return {Holds::wrapper, Gives::net};
    if (words == words_of(chosen.name))
        return {Holds::system, Gives::name, 0};
    const bool isis = has_any(words, "isis clns iso");
    const Heading heading = read_heading(key);
    const Gives gives = gives_of(words, heading, isis);
    const Holds holds = gives == Gives::loopback                           ? Holds::part
                        : heading.topic == Topic::foreign && heading.exact ? Holds::others
                                                                           : holds_of(words, isis);
    return {holds, gives, gives == Gives::name ? rank_of(heading.rank) : no_name, isis};
}

} // namespace nsap::document
