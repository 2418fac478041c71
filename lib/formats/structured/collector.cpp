#include "formats/structured/collector.h"

#include "address/net_in_area.h"
#include "formats/structured/host_names.h"
#include "formats/structured/values.h"

#include <set>

namespace nsap::document {
namespace {

Result<ParsedAddress> parse_whole_net(const DocumentNode& node, std::string_view text,
                                      const AddressSyntax& syntax) {
    auto parsed = parse_address(text, {syntax.allow_long});
    if (!parsed || !node.is_isis)
        return parsed;
    // As in a configuration, a NET that ends in 00 is whole however it is dotted.
    if (parsed->lacks_selector && text.ends_with("00"))
        parsed->lacks_selector = false;
    if (is_shorter_than_net(*parsed))
        return Problem{concat(quote(text), " is too short for a NET, which has an area, a system "
                                           "ID and the selector 00")};
    return parsed;
}

} // namespace

Result<ParsedAddress> parse_host_address(const DocumentTree& tree, const HostAddress& address,
                                         const AddressSyntax& syntax) {
    const DocumentNode& node = tree[address.value];
    const auto text = tree.text(address.value);
    if (is_whole_net(node.role))
        return parse_whole_net(node, text, syntax);
    if (address.area == no_node && syntax.area)
        return net_from_parts(*syntax.area, text, syntax.id_scheme);
    if (address.area == no_node) {
        // Any area will do to check the ID.
        const auto net = net_from_parts(Address("49"), text, syntax.id_scheme);
        if (!net)
            return net.problem();
        return ParsedAddress{Address(system_id_of(*net))};
    }
    const auto area = parse_area(tree.text(address.area));
    if (!area)
        return area.problem();
    return net_from_parts(*area, text, syntax.id_scheme);
}

void NetClaims::claim(NodeId node) {
    const NodeId end = tree_.end_of(node);
    for (; node < end; ++node)
        is_claimed_[node] = true;
}

bool NetClaims::is_complete() const {
    for (NodeId node = 0; node < tree_.size(); ++node)
        if (tree_[node].is_scalar() && !is_claimed_[node] && has_net_in(tree_.text(node)))
            return false;
    return true;
}

void NetClaims::pass_to(Claims& claims) const {
    for (NodeId node = 0; node < tree_.size(); ++node)
        if (tree_[node].is_scalar() && is_claimed_[node])
            claims.claim_nets_in(tree_.text(node), {tree_[node].line, tree_[node].line});
}

struct AddressCollector::Candidate {
    HostAddress address;
    bool is_distant;            // unknown keys stand between it and its host
    bool yields_to_net = false; // it counts only if the host has no whole NET
};

/// A host that is being read, or all that belongs to no host.
struct AddressCollector::OpenHost {
    HostName name{};
    NodeId node = no_node;
    bool has_net = false;
    std::vector<Candidate> candidates{};
    std::vector<NodeId> unpaired_areas{};
};

/// Settings that belong together: a host's, a group's or a process's. A section includes its
/// wrappers and parts, but each list item and each mapping under an unknown key is another.
struct AddressCollector::Section {
    OpenHost& host;
    Section* outer = nullptr;
    bool is_distant = false;
    bool is_in_part = false;
    std::vector<NodeId> areas{};
    std::vector<NodeId> system_ids{};
    NodeId area_parent = no_node;
    NodeId loopback = no_node;
    NodeId loopback_parent = no_node;
    NodeId stand_in = no_node; // the best value for --area to make a system ID of
};

AddressCollector::AddressCollector(const DocumentTree& tree, const DocumentFile& file,
                                   bool is_path_given, NetClaims& claims, HostValidator& validator)
    : tree_(tree), file_(file), claims_(claims), validator_(validator),
      syntax_(validator.options().syntax),
      has_better_than_ip_(tree.contains(DocumentTree::root, is_better_than_ip)),
      has_dismissed_nodes_(tree.contains(DocumentTree::root, is_dismissed)),
      is_paired_(tree.size()) {
    collected_.is_path_given = is_path_given;
}

CollectedAddresses AddressCollector::finish() {
    std::erase_if(collected_.unpaired_areas,
                  [&](const UnpairedArea& unpaired) { return is_paired_[unpaired.area]; });
    return std::move(collected_);
}

HostName AddressCollector::add_range_name(std::string_view name) {
    collected_.range_names.emplace_back(name);
    return {NameSource::range, static_cast<NodeId>(collected_.range_names.size() - 1)};
}

void AddressCollector::read_document(const HostNodes& hosts) {
    hosts_ = &hosts;
    OpenHost nobody;
    Section outside{nobody};
    // Several documents that have no names may be parts of the one host that the file describes.
    OpenHost file_host{{NameSource::file}};
    bool has_names = false;
    for (const NodeId document : tree_.children(DocumentTree::root))
        has_names = has_names || (is_host(document) && name_of_object(tree_, document).exists());
    for (const NodeId document : tree_.children(DocumentTree::root)) {
        if (is_host(document) && !has_names) {
            Section section{.host = file_host, .is_distant = document != DocumentTree::root + 1};
            read_contents(document, section);
        } else {
            read_subsections(document, DocumentTree::root, false, outside);
        }
    }
    close_host(file_host);
    close_host(nobody);
}

void AddressCollector::read_host(HostName name, std::span<const NodeId> own,
                                 std::span<const NodeId> inherited) {
    OpenHost host{name};
    Section section{host};
    // All of a host's variables stand side by side, wherever they were set.
    for (const NodeId variable : own)
        gather(variable, DocumentTree::root, false, section);
    const size_t own_areas = section.areas.size();
    for (const NodeId variable : inherited)
        gather(variable, DocumentTree::root, false, section);
    if (own_areas > 0)
        section.areas.resize(own_areas);
    pair_areas(section);
    for (const auto variables : {own, inherited})
        for (const NodeId variable : variables)
            read_subsections(variable, DocumentTree::root, false, section);
    pair_remaining_ids(section);
    // A group may well hold hosts that do not run IS-IS.
    if (own_areas == 0)
        for (const NodeId area : std::exchange(host.unpaired_areas, {}))
            collected_.unpaired_areas.push_back({area, false});
    close_host(host);
}

void AddressCollector::read_unowned(NodeId variable) { read_host({}, {}, {&variable, 1}); }

HostName AddressCollector::name_of_host(NodeId node, NodeId parent) const {
    const ObjectName own = name_of_object(tree_, node);
    const auto key = tree_.key(node);
    const bool is_in_inventory = tree_[parent].role == NodeRole::inventory;
    if (prefers_own_name(tree_, key, own, is_in_inventory))
        return {NameSource::value, own.scalar};
    const bool is_index = all_digits(key) && !is_in_inventory && !collected_.is_path_given;
    return key.empty() || is_index ? HostName{} : HostName{NameSource::key, node};
}

bool AddressCollector::begins_section(NodeId id) const {
    const DocumentNode& node = tree_[id];
    if (is_host(id))
        return true;
    if (node.is_scalar())
        return false;
    if (!holds_settings(node.role))
        return true;
    // One that has both halves of a NET is a process of its own.
    bool has_area = false;
    bool has_system_id = false;
    for (const NodeId child : tree_.children(id)) {
        const NodeRole role = tree_[child].role;
        has_area = has_area || role == NodeRole::area || role == NodeRole::areas;
        has_system_id = has_system_id || role == NodeRole::system_id;
    }
    return has_area && has_system_id;
}

void AddressCollector::read_contents(NodeId node, Section& section) {
    if (tree_[node].is_scalar())
        gather_scalar(node, node, false, section);
    for (const NodeId child : tree_.children(node))
        gather(child, node, section.is_in_part, section);
    pair_areas(section);
    for (const NodeId child : tree_.children(node))
        read_subsections(child, node, section.is_in_part, section);
    warn_of_dismissed_hosts(node);
    pair_remaining_ids(section);
}

void AddressCollector::read_section(NodeId id, NodeId parent, Section& outer) {
    const DocumentNode& node = tree_[id];
    // What stands among hosts, and is not one, does not belong to the host around them either.
    if (is_host(id) || holds_hosts(node.role) || node.role == NodeRole::shared) {
        OpenHost host;
        if (is_host(id))
            host = {name_of_host(id, parent), id};
        Section section{host, &outer};
        read_contents(id, section);
        close_host(host);
        return;
    }
    // Where no host has a name, the processes and the later items of a list may be other hosts.
    const bool is_unnamed = outer.host.name.source == NameSource::file && !file_.is_for_one_host;
    bool leads_away = false;
    if (node.is_item())
        leads_away = is_unnamed && !outer.is_in_part && id != parent + 1;
    else if (node.role == NodeRole::none)
        leads_away = is_unnamed || !outer.is_in_part;
    Section section{outer.host, &outer, outer.is_distant || leads_away,
                    outer.is_in_part || is_part(node.role)};
    read_contents(id, section);
}

void AddressCollector::read_subsections(NodeId id, NodeId parent, bool is_in_part,
                                        Section& section) {
    const DocumentNode& node = tree_[id];
    if (node.role == NodeRole::dismissed && !is_host(id))
        return;
    if (begins_section(id)) {
        const bool was_in_part = std::exchange(section.is_in_part, is_in_part);
        read_section(id, parent, section);
        section.is_in_part = was_in_part;
        return;
    }
    for (const NodeId child : tree_.children(id))
        read_subsections(child, id, is_in_part || is_part(node.role), section);
    warn_of_dismissed_hosts(id);
}

void AddressCollector::gather(NodeId id, NodeId parent, bool is_in_part, Section& section) {
    const DocumentNode& node = tree_[id];
    if (node.role == NodeRole::dismissed)
        dismiss(id);
    else if (begins_section(id))
        return;
    else if (node.is_scalar())
        gather_scalar(id, parent, is_in_part, section);
    else
        for (const NodeId child : tree_.children(id))
            gather(child, node.role == NodeRole::areas ? parent : id,
                   is_in_part || is_part(node.role), section);
}

void AddressCollector::gather_scalar(NodeId id, NodeId parent, bool is_in_part, Section& section) {
    const DocumentNode& node = tree_[id];
    // Directly under a host's own key, a NET needs no other.
    const bool is_under_host_key =
        parent == section.host.node && !tree_[parent].is_item() && (id == parent || node.is_item());
    if (node.role == NodeRole::net || (node.role == NodeRole::bare_net && is_under_host_key)) {
        section.host.has_net = true;
        section.host.candidates.push_back({{id}, section.is_distant});
    } else if (node.role == NodeRole::bare_net) {
        collected_.unknown_nets.push_back(id);
    } else if (node.role == NodeRole::not_an_address) {
        collected_.non_addresses.push_back(id);
    } else if (node.role == NodeRole::odd_value && id == parent) {
        validator_.error({file_.path, node.line},
                         {"this value is not an NSAP, but the values beside it are"});
    } else if (node.role == NodeRole::area) {
        section.areas.push_back(id);
        section.area_parent = parent;
    } else if (node.role == NodeRole::system_id) {
        // Link aggregates, for example, have system IDs too.
        const bool is_of_part = is_in_part && !node.is_isis;
        if (!is_of_part || begins_section(parent))
            section.system_ids.push_back(id);
    } else if (node.role == NodeRole::loopback && section.loopback == no_node) {
        section.loopback = id;
        section.loopback_parent = parent;
    }
    const bool is_best_stand_in =
        section.stand_in == no_node || node.role < tree_[section.stand_in].role;
    if (stands_in_for_system_id(node.role) && !is_in_part && is_best_stand_in)
        section.stand_in = id;
}

/// Pairs the section's areas with its own system ID, or with that of a section around it.
void AddressCollector::pair_areas(Section& section) {
    auto& ids = section.system_ids;
    if (std::ranges::any_of(ids, [&](NodeId id) { return tree_[id].is_isis; }))
        std::erase_if(ids, [&](NodeId id) { return !tree_[id].is_isis; });
    if (section.areas.empty())
        return;
    std::span<const NodeId> partners;
    for (const Section* at = &section;
         partners.empty() && at != nullptr && &at->host == &section.host; at = at->outer) {
        const bool is_beside = at == &section && section.loopback_parent == section.area_parent &&
                               is_whole_area(tree_.text(section.areas.back()));
        if (!at->system_ids.empty())
            partners = at->system_ids;
        else if (is_beside)
            partners = {&at->loopback, 1};
    }
    for (const NodeId id : partners) {
        for (const NodeId area : section.areas) {
            const bool is_stand_in = tree_[id].role != NodeRole::system_id;
            section.host.candidates.push_back({{id, area}, section.is_distant, is_stand_in});
            is_paired_[area] = true;
        }
        is_paired_[id] = true;
    }
    if (partners.empty())
        for (const NodeId area : section.areas)
            section.host.unpaired_areas.push_back(area);
}

/// A system ID with no area of its own takes that of its host or group, or else --area.
void AddressCollector::pair_remaining_ids(Section& section) {
    OpenHost& host = section.host;
    const bool is_outermost = section.outer == nullptr || &section.outer->host != &host;
    if (syntax_.area && is_outermost && section.stand_in != no_node && section.system_ids.empty() &&
        !is_paired_[section.stand_in] && host.name.source != NameSource::none &&
        !(has_better_than_ip_ && tree_[section.stand_in].role == NodeRole::ip))
        host.candidates.push_back({{section.stand_in}, false, true});

    const Section* source = section.outer;
    while (source != nullptr && source->areas.empty())
        source = source->outer;
    const bool is_of_other_host =
        source != nullptr && &source->host != &host && source->host.name.source != NameSource::none;
    for (const NodeId id : section.system_ids) {
        if (!section.areas.empty() || is_paired_[id])
            continue;
        if (source != nullptr && !is_of_other_host) {
            for (const NodeId area : source->areas) {
                host.candidates.push_back({{id, area}, section.is_distant});
                is_paired_[area] = true;
            }
            continue;
        }
        const bool is_named = host.name.node != no_node;
        if (tree_[id].is_isis || !(section.is_in_part || (is_named && section.is_distant)))
            host.candidates.push_back({{id}, section.is_distant, !tree_[id].is_isis});
    }
}

/// Removes what another candidate already says. A distant address with another system ID is left
/// without a name, since it is probably another router's.
void AddressCollector::remove_repeats(OpenHost& host) {
    auto& candidates = host.candidates;
    const auto is_whole = [&](const Candidate& each) {
        return is_whole_net(tree_[each.address.value].role);
    };
    std::ranges::stable_sort(candidates, [&](const auto& a, const auto& b) {
        return std::tuple(a.is_distant, !is_whole(a), tree_[a.address.value].line) <
               std::tuple(b.is_distant, !is_whole(b), tree_[b.address.value].line);
    });
    std::set<std::string, std::less<>> addresses, whole_systems;
    std::string host_system;
    std::erase_if(candidates, [&](Candidate& candidate) {
        const auto parsed = parse_host_address(tree_, candidate.address, syntax_);
        if (!parsed) {
            // A bad area does no harm if a whole NET has the same system ID.
            const auto id = parse_host_address(tree_, {candidate.address.value}, {});
            return id && whole_systems.contains(id->address.digits());
        }
        const auto digits = parsed->address.digits();
        const auto system = digits.size() == 12 ? digits : system_id_of(*parsed);
        if (is_whole(candidate))
            whole_systems.emplace(system);
        if ((!is_whole(candidate) && whole_systems.contains(system)) ||
            !addresses.emplace(digits).second) {
            dismiss(candidate.address.value);
            if (candidate.address.area != no_node)
                dismiss(candidate.address.area);
            return true;
        }
        if (host_system.empty())
            host_system = system;
        if (candidate.is_distant && system != host_system && !collected_.is_path_given)
            candidate.address.name = {};
        return false;
    });
}

void AddressCollector::close_host(OpenHost& host) {
    auto& candidates = host.candidates;
    if (host.has_net)
        std::erase_if(candidates, [](const Candidate& each) { return each.yields_to_net; });
    for (Candidate& candidate : candidates)
        candidate.address.name = host.name;
    if (candidates.size() > 1 && host.name.source != NameSource::none)
        remove_repeats(host);
    for (const Candidate& candidate : candidates)
        collected_.addresses.push_back(candidate.address);
    // A key with no address under it may hold defaults, as where a YAML anchor is defined.
    const bool is_only_key = host.name.source == NameSource::key && host.node != no_node;
    const bool is_surely_host = host.name.source != NameSource::none && !is_only_key;
    if (!host.has_net)
        for (const NodeId area : host.unpaired_areas)
            collected_.unpaired_areas.push_back({area, is_surely_host});
}

/// Among hosts that are named by their keys, "gateway" may be meant as one more.
void AddressCollector::warn_of_dismissed_hosts(NodeId mapping) {
    if (!has_dismissed_nodes_)
        return;
    bool has_hosts = false;
    NodeId doubtful = no_node;
    for (const NodeId child : tree_.children(mapping)) {
        const DocumentNode& node = tree_[child];
        has_hosts = has_hosts || (is_host(child) && !node.is_item() && !holds_settings(node.role));
        if (node.role != NodeRole::dismissed || node.kind == NodeKind::list)
            continue;
        if (node.is_scalar())
            doubtful = child;
        for (const NodeId value : tree_.children(child))
            if (tree_[value].role == NodeRole::net)
                doubtful = child;
    }
    if (has_hosts && doubtful != no_node)
        validator_.warning({file_.path, tree_[doubtful].line},
                           concat("skipped the NET under ", quote(tree_.key(doubtful)),
                                  ", since that key usually refers to another router; if it is a "
                                  "host's name, put all the hosts under a key 'hosts'"));
}

} // namespace nsap::document
