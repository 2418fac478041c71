#include "formats/structured/document_pairs.h"

namespace nsap::document {
namespace {

class PairSearch {
public:
    PairSearch(const Outline& outline, const std::vector<Owner>& owners)
        : scopes_(outline.scopes()), facts_(outline.facts()), owners_(owners) {
        pairs_.paired.resize(facts_.size());
    }

    Pairs find() {
        for (uint32_t at = 0; at < facts_.size(); ++at)
            offer(at);
        for (uint32_t at = 0; at < facts_.size(); ++at)
            if (facts_[at].gives == Gives::area)
                find_id(at);
        for (uint32_t at = 0; at < facts_.size(); ++at)
            if (counts_alone(at) && !pairs_.areas_of_id.contains(at))
                find_areas(at);
        return std::move(pairs_);
    }

private:
    /// Whether what the scope says holds for the one around it too. One process of several
    /// speaks only for itself.
    bool passes_up(uint32_t at, bool through_parts) const {
        const Scope& scope = scopes_[at];
        if (owners_[at].scope == at || scope.parent == 0)
            return false;
        if (scope.gives == Gives::area && through_parts)
            return true;
        return !scope.is_item && (scope.holds == Holds::wrapper || scope.holds == Holds::system ||
                                  (scope.holds == Holds::part && through_parts));
    }

    /// Makes the fact known in each scope that it holds for.
    void offer(uint32_t at) {
        const Fact& fact = facts_[at];
        uint32_t scope = fact.scope;
        if (fact.gives == Gives::address) { // router/interface/ITEM/ipv4/primary
            scope = parent_of(parent_of(scope));
            if (scopes_[scope].system_interface)
                offer_id(at, parent_of(parent_of(scope)));
            return;
        }
        if (fact.gives < Gives::area || fact.gives > Gives::other_id ||
            (scopes_[scope].sr_os && fact.value == "0000.0000.0000")) // its default
            return;
        for (;; scope = parent_of(scope)) {
            if (fact.gives == Gives::area)
                areas_[scope].push_back(at);
            else
                offer_id(at, scope);
            if (!passes_up(scope, fact.gives <= Gives::system_id))
                break;
        }
    }

    void offer_id(uint32_t at, uint32_t scope) {
        // SR OS's order is the router ID and then the interface. Elsewhere it is a table's.
        constexpr auto order = std::to_array(
            {Gives::system_id, Gives::loopback, Gives::router_id, Gives::address, Gives::other_id});
        const auto rank = [&](uint32_t id) {
            return std::find(order.begin(), order.end(), facts_[id].gives);
        };
        uint32_t& best = ids_.emplace(scope, at).first->second;
        best = rank(at) < rank(best) ? at : best;
    }

    void find_id(uint32_t area) {
        const uint32_t owner = owners_[facts_[area].scope].scope;
        bool sr_os = false;
        for (uint32_t scope = facts_[area].scope; scope != 0 && owners_[scope].scope == owner;
             scope = parent_of(scope)) {
            sr_os = sr_os || scopes_[scope].sr_os;
            const auto found = ids_.find(scope);
            if (found == ids_.end())
                continue;
            const Fact& id = facts_[found->second];
            const bool beside = id.gives == Gives::loopback && id.scope == facts_[area].scope;
            if (id.gives == Gives::system_id || beside || (sr_os && id.gives != Gives::other_id))
                return pair(found->second, area);
        }
    }

    /// A system ID always does. Anything less must be the best that its host has.
    bool counts_alone(uint32_t at) const {
        const Fact& fact = facts_[at];
        const auto best =
            ids_.find(fact.gives == Gives::system_id ? fact.scope : owners_[fact.scope].scope);
        return best != ids_.end() && best->second == at;
    }

    void find_areas(uint32_t id) {
        pairs_.areas_of_id[id];
        const uint32_t owner = owners_[facts_[id].scope].scope;
        for (uint32_t scope = facts_[id].scope; scope != 0 && facts_[id].gives == Gives::system_id;
             scope = parent_of(scope)) {
            const auto found = areas_.find(scope);
            const uint32_t theirs = owners_[scope].scope;
            if (found == areas_.end() || (theirs != owner && theirs != 0))
                continue;
            pairs_.inherited = pairs_.inherited || theirs != owner;
            for (const uint32_t area : found->second)
                pair(id, area);
            return;
        }
    }

    void pair(uint32_t id, uint32_t area) {
        pairs_.areas_of_id[id].push_back(area);
        pairs_.paired[area] = true;
    }

    uint32_t parent_of(uint32_t scope) const { return scopes_[scope].parent; }

    const std::deque<Scope>& scopes_;
    const std::deque<Fact>& facts_;
    const std::vector<Owner>& owners_;
    std::unordered_map<uint32_t, std::vector<uint32_t>> areas_; // by scope
    std::unordered_map<uint32_t, uint32_t> ids_;                // by scope, the best
    Pairs pairs_;
};

} // namespace

Pairs find_pairs(const Outline& outline, const std::vector<Owner>& owners) {
    return PairSearch(outline, owners).find();
}

} // namespace nsap::document
