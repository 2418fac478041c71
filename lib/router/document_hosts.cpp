#include "router/document_hosts.h"

#include "hosts/file_name.h"
#include "router/area_and_id.h"
#include "router/document_pairs.h"

#include <unordered_set>

namespace nsap::document {
namespace {

/// The path up to the file or folder that stands directly in `folder`; empty if there is none.
std::string_view entry_of(std::string_view path, std::string_view folder) {
    const size_t at = concat('/', path).rfind(concat('/', folder, '/'));
    return at == npos ? "" : path.substr(0, path.find('/', at + folder.size() + 1));
}

/// What is the same in all of a system's addresses in one area.
std::string_view without_selector(const Spelled& spelled) {
    const auto digits = spelled.address.digits();
    return digits.substr(0, digits.size() - (spelled.lacks_selector || digits.size() < 2 ? 0 : 2));
}

std::string_view system_of(const Spelled& spelled) {
    const auto digits = without_selector(spelled);
    return digits.substr(digits.size() - std::min<size_t>(digits.size(), 12));
}

class HostMaker {
public:
    HostMaker(const Outline& outline, Gate& gate)
        : file_(outline.file()), scopes_(outline.scopes()), facts_(outline.facts()), gate_(gate),
          host_vars_(entry_of(file_, "host_vars")),
          owners_(find_owners(outline, !host_vars_.empty())), pairs_(find_pairs(outline, owners_)),
          has_net_(scopes_.size()), first_(scopes_.size()) {}

    void run() {
        for (const Fact& fact : facts_)
            if (is_net(fact))
                add_net(fact);
        // As with a table's columns, an IP address stands in only where there is nothing better.
        const bool has_better = std::any_of(facts_.begin(), facts_.end(), [](const Fact& fact) {
            return fact.gives == Gives::net || fact.gives == Gives::system_id ||
                   fact.gives == Gives::loopback;
        });
        for (const auto& [id, areas] : pairs_.areas_of_id)
            if (!has_better || facts_[id].gives != Gives::other_id)
                add_parts(facts_[id], areas);
        put_in_order();
        has_names_ = std::any_of(found_.begin(), found_.end(),
                                 [this](const Found& found) { return owner_of(*found.fact) != 0; });
        for (const Found& found : found_)
            admit(found);
        for (size_t at = 0; at < facts_.size(); ++at) {
            const Fact& fact = facts_[at];
            if (fact.gives == Gives::area && !pairs_.paired[at])
                account_for_area(fact);
            else if ((fact.gives == Gives::nothing && !is_net(fact)) || fact.gives == Gives::remark)
                account_for_stray(fact);
            else if (fact.gives == Gives::misfit && telling_keys_.contains(fact.key))
                gate_.error(place_of(fact),
                            {concat(quote(fact.value), " is not an address, as the "
                                                       "other values of its key are")});
        }
    }

private:
    struct Found {
        const Fact* fact;
        size_t order;
        std::string digits;
        bool lacks_selector, is_prefix;
        Source source;

        Spelled spelled() const {
            Spelled spelled{Address(digits), lacks_selector};
            if (is_prefix)
                spelled.address.mark_as_prefix();
            return spelled;
        }
    };

    Place place_of(const Fact& fact) const { return {file_, fact.line}; }
    uint32_t owner_of(const Fact& fact) const { return owners_[fact.scope].scope; }

    /// Under a host's own key, an address needs no other.
    bool is_net(const Fact& fact) const {
        return fact.gives == Gives::net ||
               (fact.gives == Gives::nothing && owner_of(fact) == fact.scope &&
                owners_[fact.scope].by_key);
    }

    void keep(const Fact& fact, const Spelled& spelled, Source source = Source::table) {
        const Address& address = spelled.address;
        if (fact.gives != Gives::nothing)
            telling_keys_.insert(fact.key);
        has_whole_net_ = has_whole_net_ || address.octets() >= shortest_net;
        found_.push_back({&fact, found_.size(), std::string(address.digits()),
                          spelled.lacks_selector, address.marked_as_prefix(), source});
    }

    void add_net(const Fact& fact) {
        has_net_[owner_of(fact)] = true;
        auto spelled = parse_address(fact.value, {gate_.options().syntax.allow_long});
        if (!spelled)
            return gate_.error(place_of(fact), spelled.problem());
        if (scopes_[fact.scope].isis && fact.value.ends_with("00")) // as in any configuration
            spelled->lacks_selector = false;
        if (fact.isis && spelled->address.octets() + spelled->lacks_selector < shortest_net)
            return gate_.error(place_of(fact),
                               {concat(quote(fact.value), " is too short for a NET: an area, a "
                                                          "system ID and a selector")});
        if (!pairs_.areas_of_id.empty())
            systems_.insert(concat(owner_of(fact), ' ', system_of(*spelled)));
        keep(fact, *spelled);
    }

    void add_parts(const Fact& id, const std::vector<uint32_t>& areas) {
        const Syntax& syntax = gate_.options().syntax;
        const bool explicit_id = id.gives == Gives::system_id;
        const bool has_net = has_net_[owner_of(id)];
        if (!explicit_id && (has_net || (areas.empty() && !syntax.area)))
            return;
        // A loopback beside an area follows --id-scheme, but SR OS has its own.
        const IdScheme scheme =
            areas.empty() || id.gives == Gives::loopback ? syntax.id_scheme : IdScheme::decimal;
        const auto bare = net_from_parts({}, id.value, scheme);
        if (!bare)
            return gate_.error(place_of(id), bare.problem());
        // LACP, for one, has system IDs too.
        const bool is_of_part =
            scopes_[id.scope].in_part || (owner_of(id) != 0 && owners_[id.scope].distant);
        if (systems_.contains(concat(owner_of(id), ' ', system_of(*bare))) ||
            (areas.empty() && !id.isis && (has_net || is_of_part)))
            return;
        for (const uint32_t at : areas) {
            if (const auto area = parse_area_address(facts_[at].value); area)
                keep(id, *net_from_parts(*area, id.value, scheme));
            else
                gate_.error(place_of(facts_[at]), area.problem());
        }
        if (!areas.empty())
            return;
        if (syntax.area)
            keep(id, *net_from_parts(*syntax.area, id.value, scheme));
        else if (gate_.sink().takes_system_ids())
            keep(id, {Address(system_of(*bare))}, Source::system_id);
        else
            gate_.unread(place_of(id), {concat("system ID ", quote(id.value),
                                               " has no area "
                                               "address beside it; --area makes a NET of it")});
    }

    /// Leaves each of a host's addresses once, in the order of the file.
    void put_in_order() {
        const auto host = [this](const Found& found) {
            return std::pair<uint32_t, std::string_view>(owner_of(*found.fact), found.digits);
        };
        std::stable_sort(found_.begin(), found_.end(),
                         [&](const Found& a, const Found& b) { return host(a) < host(b); });
        found_.erase(
            std::unique(found_.begin(), found_.end(),
                        [&](const Found& a, const Found& b) { return host(a) == host(b); }),
            found_.end());
        std::stable_sort(found_.begin(), found_.end(), [](const Found& a, const Found& b) {
            return std::tie(a.fact->line, a.order) < std::tie(b.fact->line, b.order);
        });
        for (const bool distant : {false, true})
            for (const Found& found : found_)
                if (owners_[found.fact->scope].distant == distant && !first_[owner_of(*found.fact)])
                    first_[owner_of(*found.fact)] = &found;
    }

    void admit(const Found& found) {
        const Fact& fact = *found.fact;
        const Owner& owner = owners_[fact.scope];
        const Spelled spelled = found.spelled();
        if (spelled.address.octets() + (found.lacks_selector ? 1 : 0) < shortest_net &&
            has_whole_net_ && found.source == Source::table && !found.is_prefix &&
            !is_area_in_use(fact.value))
            gate_.reporter().warning(place_of(fact), concat(quote(fact.value),
                                                            " is too short for a NET; if it is "
                                                            "a prefix, write it as ADDRESS/BITS"));
        const bool is_stranger =
            owner.distant && system_of(spelled) != system_of(first_[owner.scope]->spelled());
        if (is_stranger || (owner.scope == 0 && (has_names_ || owner.of_group || is_for_group_))) {
            // It may be where a YAML anchor is defined.
            if (owner.scope != 0 || !has_names_ || !is_named_elsewhere(spelled))
                gate_.unread(
                    place_of(fact),
                    {concat(quote(fact.value), " belongs to no host; add "
                                               "a hostname beside it, or see --name-column")});
        } else if (const auto name = name_for(fact)) {
            if (const auto done = gate_.admit(spelled, *name, place_of(fact), found.source); !done)
                gate_.error(place_of(fact), done.problem());
        }
    }

    /// Reports why there is none.
    std::optional<std::string_view> name_for(const Fact& fact) {
        const Owner& owner = owners_[fact.scope];
        if (owner.scope == 0) {
            if (!std::exchange(has_borrowed_, true))
                file_name_ = borrow_file_name({host_vars_.empty() ? file_ : host_vars_, fact.line},
                                              "document", gate_);
            return file_name_;
        }
        const Scope& scope = scopes_[owner.scope];
        if (owner.by_key && siblings_seen_.insert(scope.parent).second)
            check_siblings(scopes_[scope.parent], fact.gives == Gives::nothing);
        const auto& name = owner.by_key ? scope.key : scope.name.text;
        if (is_host_name(name))
            return name;
        gate_.error({file_, owner.by_key ? scope.line : scope.name.line}, not_a_host_name(name));
        return {};
    }

    /// In a mapping of hosts, an entry that was not taken for one may be meant as one.
    void check_siblings(const Scope& hosts, bool of_bare_addresses) {
        if (of_bare_addresses && hosts.plain_line != 0)
            gate_.error({file_, hosts.plain_line},
                        {"this value stands among hosts' addresses, and is none"});
        if (hosts.others_line != 0)
            gate_.reporter().warning({file_, hosts.others_line},
                                     "by its key this NET is a mere mention, and makes no host; to "
                                     "have it make one, put the hosts under a key 'hosts'");
    }

    bool is_named_elsewhere(const Spelled& spelled) {
        if (named_.empty())
            for (const Found& found : found_)
                if (!has_names_ || owner_of(*found.fact) != 0)
                    named_.emplace(without_selector(found.spelled()));
        return named_.contains(std::string(without_selector(spelled)));
    }

    bool is_area_in_use(std::string_view text) {
        if (areas_.empty())
            for (const Found& found : found_)
                areas_.insert(
                    found.digits.substr(0, std::max<size_t>(found.digits.size(), 14) - 14));
        const auto area = parse_area_address(text);
        return area && areas_.contains(std::string(area->digits()));
    }

    void account_for_area(const Fact& fact) {
        if (has_net_[owner_of(fact)] || gate_.options().syntax.area)
            return;
        const auto message =
            concat("area address ", quote(fact.value), " has no system ID beside it");
        if (found_.empty() || (pairs_.inherited && owner_of(fact) == 0))
            gate_.unread(place_of(fact), {message + "; add one, or give the whole NET"});
        else if (owner_of(fact) != 0 || !is_area_in_use(fact.value))
            gate_.reporter().warning(place_of(fact), message + ", and makes no host");
    }

    void account_for_stray(const Fact& fact) {
        if (const auto spelled = parse_address(fact.value, any_length);
            spelled && is_named_elsewhere(*spelled))
            return;
        const auto& key = scopes_[fact.scope].key;
        gate_.unread(place_of(fact),
                     {concat(quote(fact.value), " looks like a NET, but ",
                             fact.gives == Gives::remark ? "stands among other words; give it a "
                                                           "key of its own, such as 'net'"
                             : key.empty()               ? "has no key; give it one, such as 'net'"
                                                         : concat("the key ", quote(key),
                                                                  " is not known; if it is the host's own, "
                                                                                "give that to --column"))});
    }

    std::string_view file_;
    const std::deque<Scope>& scopes_;
    const std::deque<Fact>& facts_;
    Gate& gate_;
    std::string_view host_vars_; // Ansible's file or folder for one host
    bool is_for_group_ = !entry_of(file_, "group_vars").empty();
    std::vector<Owner> owners_;
    Pairs pairs_;
    std::vector<bool> has_net_; // by owner
    std::vector<Found> found_;
    std::vector<const Found*> first_;               // by owner, the nearest
    std::unordered_set<std::string> systems_;       // of whole NETs, each after its owner
    std::unordered_set<std::string> named_, areas_; // of all that was found
    std::unordered_set<uint32_t> siblings_seen_;
    std::unordered_set<size_t> telling_keys_;
    std::optional<std::string> file_name_;
    bool has_borrowed_ = false;
    bool has_names_ = false;
    bool has_whole_net_ = false;
};

} // namespace

void give_hosts(const Outline& outline, Gate& gate) { HostMaker(outline, gate).run(); }

} // namespace nsap::document
