#include "formats/structured/keys.h"

#include "dns/host_name.h"
#include "formats/table/heading.h"
#include "formats/table/values.h"

namespace nsap::document {
namespace {

struct ContainerWords {
    NodeRole role;
    std::string_view endings; // with '|' between them
};

// A key means what its last words say: "isis neighbors" are neighbours, and "peering routers" are
// routers. The first row that matches wins.
constexpr auto container_words = std::to_array<ContainerWords>({
    {NodeRole::dismissed,
     "neighbor|neighbors|neighbour|neighbours|adjacency|adjacencies|peer|peers|"
     "link|links|uplinks|downlinks|connections|endpoints|"
     "route|routes|rib|next hop|next hops|lsp|lsps|lsdb|link state database|"
     "isis database|host mapping|name map|name maps|clns hosts|static hosts|"
     "received area address|logical systems|lacp|lldp|mlag|bgp|ospf|"
     "ethernet segment|ethernet segments|description|comments|notes"},
    {NodeRole::devices, "hosts|devices|routers|switches|nodes|results|answers|spines|leaves|leafs|"
                        "reflectors|virtual machines|vm|vms"},
    {NodeRole::part, "isis|iso|clns|igp|underlay|overlay|interface|interfaces|loopbacks|"
                     "unit|units|port|ports|process|processes|instance|instances|protocol|"
                     "protocols|routing|vrf|vrfs|vprn|area|areas|level|levels"},
    {NodeRole::group, "site|sites|region|regions|location|locations|rack|racks|tenant|tenants|"
                      "group|groups|children|role|roles|platform|tasks|fabric|pod|pods"},
    {NodeRole::system, "system|name|hostname|hostnames|host names"},
    {NodeRole::device, "device|router|switch|node|host|metadata"},
    {NodeRole::wrapper, "all|vars|config|configuration|configure|state|data|fields|context|facts|"
                        "global|general|settings|defaults|common|spec|native|attributes|"
                        "properties|result|topology|network|net|nets|nsap|nsaps|address|addresses"},
});

// The keys of scalars are read as a table's headings are, but documents have words that tables
// lack.
constexpr std::string_view dismissed_endings =
    "description|desc|comment|comments|note|notes|remark|message|banner|esi|route|routes|next hop|"
    "next hop system id|lacp system id";
constexpr std::string_view other_name_endings =
    "ansible host|domain name|dns|net name|network name|system|id";
/// These do name the host, although they end as some of the above do.
constexpr std::string_view host_name_endings = "qualified domain name|system network name";
/// At the end of a container's key, these add nothing.
constexpr std::string_view filler_words = "list table info information entry entries details";

std::string_view last_word(std::string_view words) { return words.substr(words.rfind(' ') + 1); }

bool ends_with_any(std::string_view words, std::string_view endings) {
    // Few of the endings have even the last word, and a search for that is quick.
    if (endings.find(last_word(words)) == npos)
        return false;
    while (!endings.empty()) {
        const auto ending = take_until(endings, '|');
        if (words == ending ||
            (words.ends_with(ending) && words[words.size() - ending.size() - 1] == ' '))
            return true;
    }
    return false;
}

NodeRole role_by_ending(std::string_view words) {
    for (const auto& [role, endings] : container_words)
        if (ends_with_any(words, endings))
            return role;
    return NodeRole::none;
}

bool mentions_isis(std::string_view words) {
    while (!words.empty())
        if (is_one_of(take_word(words), "isis clns iso"))
            return true;
    return false;
}

NodeRole container_role(std::string_view words, bool is_isis) {
    if (words == "hosts" || words == "hostvars" || words == "host vars")
        return NodeRole::inventory;
    if (words == "results")
        return NodeRole::results;
    while (contains(words, ' ') && is_one_of(last_word(words), filler_words)) {
        words.remove_suffix(last_word(words).size() + 1);
        if (role_by_ending(words) == NodeRole::device)
            return NodeRole::devices;
    }
    const NodeRole role = role_by_ending(words);
    // An "oob device" or an "operating system" does not name the object around it.
    const bool is_qualified = contains(words, ' ') && !words.starts_with("host ");
    if ((role == NodeRole::system || role == NodeRole::device) && is_qualified)
        return is_isis ? NodeRole::part : NodeRole::none;
    // "isis core" and "isis config" are parts of a host, but "isis1" may be a host.
    if (is_isis && role == NodeRole::none && !is_digit(words.back()))
        return NodeRole::part;
    if (is_isis && role == NodeRole::wrapper && !ends_with_any(words, "nets|nsaps|addresses"))
        return NodeRole::part;
    return role;
}

NodeRole scalar_role(std::string_view words, const Heading& heading) {
    if (ends_with_any(words, dismissed_endings))
        return NodeRole::dismissed;
    if (heading.topic == Topic::system_id)
        return words.ends_with("id") ? NodeRole::system_id : NodeRole::none;
    if (!heading.exact)
        return NodeRole::none;
    switch (heading.topic) {
    case Topic::area: return NodeRole::area;
    case Topic::loopback: return words.ends_with("id") ? NodeRole::router_id : NodeRole::loopback;
    case Topic::ip: return NodeRole::ip;
    case Topic::foreign: return NodeRole::dismissed;
    case Topic::name:
        if (ends_with_any(words, other_name_endings) && !ends_with_any(words, host_name_endings))
            return NodeRole::none;
        return NodeRole::name;
    default: return NodeRole::none;
    }
}

std::optional<NetEvidence> net_evidence(std::string_view words, const Heading& heading,
                                        bool is_isis) {
    const bool is_numbered = is_digit(words.back()); // as a host's name may be
    switch (heading.topic) {
    case Topic::nsap:
        if ((heading.exact && !words.ends_with("prefix")) || ends_with_any(words, "net|nsap"))
            return NetEvidence::certain;
        if (is_isis || !is_numbered)
            return NetEvidence::hint;
        return {};
    case Topic::address:
        if (heading.exact)
            return NetEvidence::any_address;
        return {};
    case Topic::area:
    case Topic::system_id:
    case Topic::loopback:
    case Topic::ip:
    case Topic::name:
    case Topic::foreign: return {};
    default:
        if (is_isis && !is_numbered)
            return NetEvidence::hint;
        return {};
    }
}

/// core1.example.net only happens to end in "net", unlike the flattened key system.host.name.
bool is_domain_name(std::string_view key) {
    const auto label = key.substr(0, key.find('.'));
    const auto dots = std::ranges::count(key, '.');
    if (dots == 0 || label.empty() || !is_host_name(key) || (dots == 1 && !is_digit(label.back())))
        return false;
    const bool is_known_word =
        read_heading(label).exact || role_by_ending(split_into_words(label)) != NodeRole::none;
    return !is_known_word && !mentions_isis(split_into_words(key));
}

} // namespace

KeyMeaning meaning_of_key(std::string_view key, const DocumentOptions& options) {
    key = without_module(key);
    const std::string words = split_into_words(key);
    if (words.empty())
        return {NodeRole::wrapper};
    if (words == split_into_words(options.address_key))
        return {NodeRole::wrapper, NodeRole::net};
    if (words == split_into_words(options.name_key))
        return {.container = NodeRole::system,
                .scalar = NodeRole::name,
                .priority = NamePriority::chosen};

    if (is_domain_name(key))
        return {};

    const Heading heading = read_heading(key);
    KeyMeaning meaning{.is_isis = mentions_isis(words), .is_phrase = contains(words, ' ')};
    meaning.container = container_role(words, meaning.is_isis);
    meaning.scalar = scalar_role(words, heading);
    const auto evidence = net_evidence(words, heading, meaning.is_isis);
    if (evidence && meaning.scalar == NodeRole::none) {
        meaning.scalar = NodeRole::net;
        meaning.evidence = *evidence;
    }
    if (meaning.scalar == NodeRole::name)
        meaning.priority = std::min(heading.rank, NamePriority::device);
    if (meaning.scalar == NodeRole::loopback)
        meaning.container = NodeRole::part;
    if (meaning.scalar == NodeRole::area && meaning.container != NodeRole::dismissed) {
        meaning.container = NodeRole::areas;
        meaning.is_isis = meaning.is_isis || ends_with_any(words, "area address|area addresses");
    }
    if (heading.topic == Topic::foreign && heading.exact)
        meaning.container = NodeRole::dismissed;
    return meaning;
}

} // namespace nsap::document
