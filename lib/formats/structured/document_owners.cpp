#include "formats/structured/document_owners.h"

#include "dns/host_name.h"
#include "hosts/file_name.h"

#include <map>

namespace nsap::document {
namespace {

bool holds_hosts(const Scope& scope) {
    return scope.holds == Holds::devices || scope.holds == Holds::inventory;
}

class OwnerSearch {
public:
    OwnerSearch(const Outline& outline, bool one_host)
        : scopes_(outline.scopes()), one_host_(one_host),
          file_has_name_(!name_of_file(outline.file()).empty()), marks_(scopes_.size()) {
        for (const Fact& fact : outline.facts()) {
            Marks& marks = marks_[fact.scope];
            marks.has_address |= fact.gives <= Gives::net || fact.gives == Gives::system_id;
            marks.has_loopback |= fact.gives == Gives::loopback;
            marks.is_no_process |= fact.gives == Gives::nothing || fact.isis;
        }
        mark_upwards();
        count_keys();
    }

    std::vector<Owner> owners() const {
        std::vector<Owner> owners(scopes_.size());
        for (size_t at = 1; at < scopes_.size(); ++at)
            owners[at] = owner_of(static_cast<uint32_t>(at), owners[scopes_[at].parent]);
        return owners;
    }

private:
    struct Marks {
        uint32_t base = 0; // the nearest collection of hosts
        uint32_t keys = 0; // how many keys since then may be names
        bool has_address = false;
        bool has_loopback = false;
        bool has_hosts = false;
        bool is_no_process = false; // it is an address, or has to say "isis" in its keys
    };

    void mark_upwards() {
        for (size_t at = scopes_.size() - 1; at > 0; --at) {
            const Marks& marks = marks_[at];
            Marks& parent = marks_[scopes_[at].parent];
            const bool telling = marks.has_address || marks.has_loopback;
            parent.has_hosts |= marks.has_hosts || (holds_hosts(scopes_[at]) && telling);
            if (!holds_hosts(scopes_[at])) {
                parent.has_address |= marks.has_address;
                parent.has_loopback |= marks.has_loopback;
            }
        }
    }

    bool may_be_name(size_t at) const {
        const Scope& scope = scopes_[at];
        return scope.holds == Holds::unknown && !scope.key.empty() && !all_digits(scope.key) &&
               !scope.in_part && !marks_[at].has_hosts &&
               (marks_[at].has_address || marks_[at].has_loopback);
    }

    void count_keys() {
        for (size_t at = 1; at < scopes_.size(); ++at) {
            Marks& marks = marks_[at];
            const Marks& parent = marks_[scopes_[at].parent];
            marks.base = holds_hosts(scopes_[at]) ? static_cast<uint32_t>(at) : parent.base;
            marks.keys = marks.base == at ? 0 : parent.keys + (may_be_name(at) ? 1 : 0);
            if (may_be_name(at)) {
                auto& counts = counts_[marks.base];
                counts.resize(std::max<size_t>(counts.size(), marks.keys));
                ++counts[marks.keys - 1];
            }
        }
    }

    /// Hosts stand at the last level that has more keys than the one above: in london/core1/x,
    /// london/core2/x and paris/core3/x, the second.
    bool is_host_key(size_t at) const {
        if (!may_be_name(at))
            return false;
        const auto& counts = counts_.at(marks_[at].base);
        size_t level = counts.size();
        while (level > 1 && counts[level - 1] <= counts[level - 2])
            --level;
        if (marks_[at].keys != level || marks_[at].base != 0)
            return marks_[at].keys == level;
        // Nothing says that these are hosts, so they must not look like a host's variables.
        const Scope& scope = scopes_[at];
        const bool numbered = std::any_of(scope.key.begin(), scope.key.end(), is_digit);
        const bool alone = counts[level - 1] == 1;
        if (one_host_ || (alone && (counts.size() > 1 || marks_[scope.parent].has_hosts)))
            return false;
        return numbered || (!contains(scope.key, '_') && scopes_[scope.parent].plain_line == 0 &&
                            (!alone || marks_[at].is_no_process || !file_has_name_));
    }

    /// Where no host is named, the processes and the later items of a list may be other hosts.
    bool leads_away(uint32_t at, bool named) const {
        const Scope& scope = scopes_[at];
        if (scope.holds == Holds::unknown)
            return !scope.in_part || (!named && !one_host_);
        return !named && scope.is_item && !scope.in_part && at != scope.parent + 1;
    }

    Owner owner_of(uint32_t at, Owner owner) const {
        const Scope& scope = scopes_[at];
        const Scope& parent = scopes_[scope.parent];
        const Holds kind = scope.is_item ? parent.holds : scope.holds;
        // A key over a list of objects names a group of hosts.
        if (holds_hosts(scope) ||
            (owner.by_key && !owner.sure && owner.scope == scope.parent && scope.is_item))
            owner = {.of_group = true};
        if (parent.holds == Holds::inventory && parent.is_mapping)
            owner = {at, true, true};
        else if ((owner.scope == 0 || (owner.distant && !owner.sure)) && is_host_key(at))
            owner = {at, true};
        owner.of_group = owner.of_group || marks_[at].has_hosts;
        owner.distant = owner.distant || (owner.scope != at && leads_away(at, owner.scope != 0));

        if (scope.name.rank < plain_name)
            return {at, false, true};
        if (scope.name.rank == no_name || marks_[at].has_hosts ||
            (scope.name.rank == plain_name && (scope.in_part || kind == Holds::group)) ||
            (owner.scope == at && !is_host_name(scope.name.text)))
            return owner;
        // A plain name further out gives way only to what may be one of several hosts.
        const bool member = holds_hosts(parent);
        const bool apart = scope.is_item || scope.holds == Holds::device || owner.by_key ||
                           scope.key == scope.name.text || owner.scope == 0;
        if (!member && (owner.sure || !apart))
            return owner;
        return {at, false, member};
    }

    const std::deque<Scope>& scopes_;
    bool one_host_;
    bool file_has_name_;
    std::vector<Marks> marks_;
    std::map<uint32_t, std::vector<size_t>> counts_; // by base, of the keys at each level
};

} // namespace

std::vector<Owner> find_owners(const Outline& outline, bool one_host) {
    return OwnerSearch(outline, one_host).owners();
}

} // namespace nsap::document
