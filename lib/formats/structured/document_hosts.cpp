#include "formats/structured/document_hosts.h"

#include "formats/structured/document_addresses.h"
#include "hosts/file_name.h"

#include <unordered_set>

namespace nsap::document {
namespace {

/// The path up to the file or folder that stands directly in `folder`; empty if there is none.
std::string_view entry_of(std::string_view path, std::string_view folder) {
    const size_t at = concat('/', path).rfind(concat('/', folder, '/'));
    return at == npos ? "" : path.substr(0, path.find('/', at + folder.size() + 1));
}

class HostMaker {
public:
    HostMaker(const Outline& outline, HostValidator& validator)
        : file_(outline.file()), scopes_(outline.scopes()), facts_(outline.facts()),
          validator_(validator), owners_(find_owners(outline, !host_vars_.empty())),
          pairs_(find_pairs(outline, owners_)),
          addresses_(find_addresses(outline, owners_, pairs_, validator)),
          nearest_(scopes_.size()) {
        for (const Found& found : addresses_.found) {
            has_names_ = has_names_ || found.owner != 0;
            has_whole_net_ = has_whole_net_ || !is_short(found);
            if (found.fact->gives != Gives::nothing)
                telling_keys_.insert(found.fact->key);
            const Found*& nearest = nearest_[found.owner];
            if (nearest == nullptr || (is_distant(*nearest) && !is_distant(found)))
                nearest = &found;
        }
    }

    void run() {
        for (const Found& found : addresses_.found)
            admit(found);
        for (size_t at = 0; at < facts_.size(); ++at) {
            const Fact& fact = facts_[at];
            if (fact.gives == Gives::area && !pairs_.paired[at])
                account_for_area(fact);
            else if (fact.gives == Gives::remark ||
                     (fact.gives == Gives::nothing && !is_net(fact, owners_)))
                account_for_stray(fact);
            else if (fact.gives == Gives::misfit && telling_keys_.contains(fact.key))
                validator_.error(place_of(fact),
                                 fault(fact, "is no address, as its key's other values are"));
        }
    }

private:
    static Problem fault(const Fact& fact, std::string_view what) {
        return {concat(quote(fact.value), ' ', what)};
    }
    static bool is_short(const Found& found) {
        return without_selector(found.parsed()).size() < 2 * (shortest_net - 1);
    }
    Place place_of(const Fact& fact) const { return {file_, fact.line}; }
    bool is_distant(const Found& found) const { return owners_[found.fact->scope].distant; }

    void admit(const Found& found) {
        const Fact& fact = *found.fact;
        const ParsedAddress parsed = found.parsed();
        if (has_whole_net_ && is_short(found) && found.source == Source::table &&
            !found.is_prefix && !is_area_in_use(fact.value))
            validator_.warning(
                place_of(fact),
                fault(fact, "is too short for a NET; a prefix is ADDRESS/BITS").message);
        if (found.owner == 0 && has_names_ && is_named_elsewhere(parsed))
            return; // as where a YAML anchor is defined
        if (!belongs_to_owner(found))
            return validator_.unread(
                place_of(fact),
                fault(fact, "belongs to no host; add a hostname beside it, or see --name-column"));
        if (const auto name = name_for(fact))
            if (const auto done = validator_.add(parsed, *name, place_of(fact), found.source);
                !done)
                validator_.error(place_of(fact), done.problem());
    }

    /// A distant address must bear its owner's system ID, and the file must be one host's.
    bool belongs_to_owner(const Found& found) const {
        if (is_distant(found) &&
            system_of(found.parsed()) != system_of(nearest_[found.owner]->parsed()))
            return false;
        return found.owner != 0 ||
               !(has_names_ || is_for_group_ || owners_[found.fact->scope].of_group);
    }

    /// Reports why there is none.
    std::optional<std::string_view> name_for(const Fact& fact) {
        const Owner& owner = owners_[fact.scope];
        if (owner.scope == 0) {
            if (!std::exchange(has_borrowed_, true))
                file_name_ = borrow_file_name({host_vars_.empty() ? file_ : host_vars_, fact.line},
                                              "document", validator_);
            return file_name_;
        }
        const Scope& scope = scopes_[owner.scope];
        if (owner.by_key && siblings_seen_.insert(scope.parent).second)
            check_siblings(scopes_[scope.parent], fact.gives == Gives::nothing);
        const auto& name = owner.by_key ? scope.key : scope.name.text;
        if (is_host_name(name))
            return name;
        validator_.error({file_, owner.by_key ? scope.line : scope.name.line},
                         not_a_host_name(name));
        return {};
    }

    /// In a mapping of hosts, an entry that was not taken for one may be meant as one.
    void check_siblings(const Scope& hosts, bool of_bare_addresses) {
        if (of_bare_addresses && hosts.plain_line != 0)
            validator_.error({file_, hosts.plain_line},
                             {"this value stands among hosts' addresses, and is none"});
        if (hosts.others_line != 0)
            validator_.warning({file_, hosts.others_line},
                               "by its key this NET is a mere mention, and makes no host; to "
                               "have it make one, put the hosts under a key 'hosts'");
    }

    bool is_named_elsewhere(const ParsedAddress& parsed) {
        if (named_.empty())
            for (const Found& found : addresses_.found)
                if (!has_names_ || found.owner != 0)
                    named_.emplace(without_selector(found.parsed()));
        return named_.contains(std::string(without_selector(parsed)));
    }

    bool is_area_in_use(std::string_view text) {
        if (areas_.empty()) {
            for (const Found& found : addresses_.found) {
                const ParsedAddress net = found.parsed();
                areas_.emplace(net.address.digits().data(), system_of(net).data());
            }
        }
        const auto area = parse_area(text);
        return area && areas_.contains(std::string(area->digits()));
    }

    void account_for_area(const Fact& fact) {
        const uint32_t owner = owners_[fact.scope].scope;
        if (addresses_.has_net[owner] || validator_.options().syntax.area)
            return;
        const auto message = concat("area ", quote(fact.value), " has no system ID beside it");
        // A host that took a wider group's area may belong to this one's group too.
        if (addresses_.found.empty() || (pairs_.inherited && owner == 0))
            validator_.unread(place_of(fact), {message + "; add one, or give the whole NET"});
        else if (owner != 0 || !is_area_in_use(fact.value))
            validator_.warning(place_of(fact), message + ", and makes no host");
    }

    void account_for_stray(const Fact& fact) {
        if (const auto parsed = parse_address(fact.value, any_length);
            parsed && is_named_elsewhere(*parsed))
            return;
        const auto& key = scopes_[fact.scope].key;
        auto why =
            concat("its key is not known; if it is the host's own, give --column ", quote(key));
        if (fact.gives == Gives::remark || key.empty())
            why = concat(fact.gives == Gives::remark ? "stands among other words" : "has no key",
                         "; give it a key of its own, such as 'net'");
        validator_.unread(place_of(fact), fault(fact, "looks like a NET, but " + why));
    }

    std::string_view file_;
    const std::deque<Scope>& scopes_;
    const std::deque<Fact>& facts_;
    HostValidator& validator_;
    std::string_view host_vars_ = entry_of(file_, "host_vars"); // Ansible's, for one host
    bool is_for_group_ = !entry_of(file_, "group_vars").empty();
    std::vector<Owner> owners_;
    Pairs pairs_;
    Addresses addresses_;
    std::vector<const Found*> nearest_;             // by owner
    std::unordered_set<std::string> named_, areas_; // of all that was found, made when needed
    std::unordered_set<uint32_t> siblings_seen_;
    std::unordered_set<size_t> telling_keys_;
    std::optional<std::string> file_name_;
    bool has_borrowed_ = false;
    bool has_names_ = false;
    bool has_whole_net_ = false;
};

} // namespace

void give_hosts(const Outline& outline, HostValidator& validator) {
    HostMaker(outline, validator).run();
}

} // namespace nsap::document
