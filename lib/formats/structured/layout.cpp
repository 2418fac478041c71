#include "formats/structured/layout.h"

#include "formats/structured/host_path.h"
#include "formats/structured/levels.h"
#include "hosts/file_name.h"

#include <numeric>
#include <set>

namespace nsap::document {
namespace {

/// Why the nodes of a level may be hosts. The steps are those of "Where the hosts are" in
/// nsap-hosts(5).
enum class HostEvidence {
    none,
    key,        // step 4: each stands under a key that could be its name
    plain_name, // step 3: each has a "name"
    listed_key, // step 2: each has a key under "devices" or the like
    certain,    // step 1: each has a host name, or any name under "devices" or the like
};

/// The addresses at one level belong to one of the levels around them. This chooses that level.
class LayoutDetector {
public:
    LayoutDetector(const DocumentTree& tree, const DocumentFile& file, bool has_area_option)
        : tree_(tree), file_(file), levels_(find_levels(tree, has_area_option)),
          name_digests_(levels_.size()), has_repeats_(levels_.size()),
          has_host_list_(levels_.size()) {
        for (auto at = static_cast<uint32_t>(levels_.size() - 1); at > 0; --at)
            if (has_host_list_[at] || holds_hosts(node_of(at).role))
                has_host_list_[levels_[at].parent] = true;
        for (size_t at = 0; at < levels_.size(); ++at) {
            auto hashes = std::move(levels_[at].name_hashes);
            std::ranges::sort(hashes);
            name_digests_[at] = std::accumulate(hashes.begin(), hashes.end(), size_t{0});
            has_repeats_[at] = std::adjacent_find(hashes.begin(), hashes.end()) != hashes.end();
        }
    }

    DocumentLayout detect() {
        if (levels_[0].nodes == 0)
            return {};
        for (uint32_t at = 0; at < levels_.size(); ++at) {
            if (!levels_[at].has_address_value)
                continue;
            if (const auto named = nearest_with_host_name(at)) // step 1
                chosen_.insert(*named);
            else
                choose_among(candidates_around(at)); // steps 2 to 4
        }
        if (is_one_unnamed_host()) { // step 5
            others_.merge(chosen_);
            chosen_ = {0};
        }
        DocumentLayout layout;
        for (const uint32_t level : chosen_)
            layout.host_path += concat(layout.host_path.empty() ? "" : ",", path_of(level));
        for (const uint32_t level : others_)
            if (!chosen_.contains(level))
                layout.other_candidates.push_back(path_of(level));
        return layout;
    }

private:
    using Levels = std::vector<uint32_t>;
    struct Candidates {
        Levels levels; // from the outermost
        /// The levels before this one stand around a list of hosts, and cannot be chosen.
        uint32_t innermost_list = 0;
    };

    const DocumentNode& node_of(uint32_t level) const { return tree_[levels_[level].first]; }
    NodeRole role_around(uint32_t level) const {
        return level == 0 ? NodeRole::none : node_of(levels_[level].parent).role;
    }
    bool has_unknown_keys(uint32_t level) const {
        const DocumentNode& node = node_of(level);
        return !node.is_item() && (node.role == NodeRole::none || node.role == NodeRole::bare_net);
    }

    /// Whether the keys are more like core1 and core2 than like the variables of one host.
    bool has_host_like_keys(uint32_t at) const {
        const DocumentLevel& level = levels_[at];
        const bool is_no_process = level.nodes > 1 || level.has_isis_address || level.has_bare_net;
        return level.has_numbered_key || (is_no_process && !level.has_variable_key);
    }

    HostEvidence evidence_of_name(uint32_t at) const {
        const DocumentLevel& level = levels_[at];
        const NodeRole role = node_of(at).role;
        // In a host's variables, "host" may be a server that it uses.
        if (holds_settings(role) && level.best_name == NamePriority::host)
            return HostEvidence::none;
        if (is_surely_host_name(level.best_name))
            return HostEvidence::certain;
        if (level.best_name == NamePriority::none)
            return HostEvidence::none;
        if (holds_hosts(role_around(at)) && !holds_hosts(role))
            return HostEvidence::certain;
        const NodeRole kind = node_of(at).is_item() ? role_around(at) : role;
        // An interface or a site has a "name" of its own, but its "device" is a host.
        const bool names_device =
            level.best_name == NamePriority::device || level.best_name == NamePriority::owner;
        const bool is_other_object = level.is_in_part || kind == NodeRole::group;
        if ((is_other_object && !names_device) || role == NodeRole::shared || has_host_list_[at])
            return HostEvidence::none;
        return HostEvidence::plain_name;
    }

    HostEvidence evidence_of_key(uint32_t at) const {
        const DocumentLevel& level = levels_[at];
        if (role_around(at) == NodeRole::inventory && !node_of(at).is_item())
            return HostEvidence::listed_key;
        const bool is_listed = holds_hosts(role_around(at));
        const NodeRole role = node_of(at).role;
        const bool has_listable_role = role == NodeRole::group || role == NodeRole::device;
        if (!level.has_name_key || level.is_in_part || level.has_only_ip)
            return HostEvidence::none;
        if (is_listed && (has_unknown_keys(at) || has_listable_role))
            return HostEvidence::listed_key;
        if (!has_unknown_keys(at) || file_.is_for_one_host)
            return HostEvidence::none;
        // One key beside a list of hosts holds defaults, or the anchor that a host refers to.
        if (level.nodes == 1 && has_host_list_[level.parent] && !has_host_list_[at])
            return HostEvidence::none;
        // A NET under a key such as "spare" is more likely a setting that we do not know.
        if (level.has_bare_net && !has_host_like_keys(at))
            return HostEvidence::none;
        return HostEvidence::key;
    }

    HostEvidence evidence_of(uint32_t at) const {
        return std::max(evidence_of_name(at), evidence_of_key(at));
    }

    /// Whether `inner` is a better choice than `outer`, which is around it.
    bool outranks(uint32_t inner, uint32_t outer) const {
        const DocumentLevel& level = levels_[inner];
        const HostEvidence evidence = evidence_of(inner);
        const bool outer_is_named = evidence_of(outer) == HostEvidence::plain_name;
        // Step 2 comes first, except that a key whose value is just a NET beats a listed key
        // around it.
        if (evidence == HostEvidence::listed_key)
            return true;
        if (level.has_bare_net)
            return !levels_[outer].has_own_address;
        if (evidence_of(outer) == HostEvidence::listed_key)
            return false;
        // Step 4 takes the outermost key, and beats a name around it only with keys such as core1.
        if (evidence == HostEvidence::key)
            return outer_is_named && level.has_numbered_key && !levels_[outer].has_own_address;
        // Step 3 takes a name. Of two, the inner one must belong to an object of its own.
        const DocumentNode& node = node_of(inner);
        const bool is_separate_object =
            node.is_item() || node.role == NodeRole::device || level.has_key_as_name;
        return is_separate_object || !outer_is_named;
    }

    /// Removes the levels that pass the test, unless all do. Returns those that it removed.
    template <class Test>
    static Levels remove_unless_all(Levels& levels, const Test& test) {
        Levels kept, removed;
        for (const uint32_t level : levels)
            (test(level) ? removed : kept).push_back(level);
        if (kept.empty())
            return {};
        levels = kept;
        return removed;
    }

    void choose_among(Candidates found) {
        Levels& candidates = found.levels;
        if (candidates.empty())
            return;
        const uint32_t most_nodes = levels_[candidates.back()].nodes;
        const Levels groups = remove_unless_all(candidates, [&](uint32_t at) {
            const DocumentLevel& level = levels_[at];
            return level.has_mixed_routers && !level.has_own_address && level.nodes < most_nodes;
        });
        remove_unless_all(candidates, [&](uint32_t at) {
            return has_repeats_[at] && evidence_of(at) != HostEvidence::listed_key;
        });
        uint32_t best = candidates.front();
        for (const uint32_t level : candidates)
            if (level != best && (best < found.innermost_list || outranks(level, best)))
                best = level;
        chosen_.insert(best);

        // The one key around an object that has a name, as in "lab: {name: r1}", is no rival.
        const bool is_named = evidence_of(best) == HostEvidence::plain_name;
        for (const uint32_t at : candidates) {
            const bool is_heading = evidence_of(at) == HostEvidence::key && at < best &&
                                    levels_[at].has_one_key && !levels_[at].has_numbered_key;
            if (!(is_named && is_heading) && name_digests_[at] != name_digests_[best])
                others_.insert(at);
        }
        const bool is_by_odd_key =
            evidence_of(best) == HostEvidence::key && !has_host_like_keys(best);
        if (has_repeats_[best] || is_by_odd_key)
            others_.insert(groups.begin(), groups.end());
    }

    bool is_list_of_hosts(uint32_t at) const {
        return holds_hosts(node_of(at).role) || node_of(at).role == NodeRole::shared;
    }

    /// A name outside a list of hosts does not belong to an address inside it.
    std::optional<uint32_t> nearest_with_host_name(uint32_t address_level) const {
        for (uint32_t at = address_level;; at = levels_[at].parent) {
            if (evidence_of(at) == HostEvidence::certain)
                return at;
            if (at == 0 || is_list_of_hosts(at))
                return {};
        }
    }

    Candidates candidates_around(uint32_t address_level) const {
        Candidates found;
        for (uint32_t at = address_level;; at = levels_[at].parent) {
            const HostEvidence evidence = evidence_of(at);
            const bool is_inside_list = found.innermost_list == 0 && !has_host_list_[at];
            if (is_inside_list ? evidence != HostEvidence::none
                               : evidence == HostEvidence::key && !found.levels.empty())
                found.levels.insert(found.levels.begin(), at);
            if (found.innermost_list == 0 && is_list_of_hosts(at))
                found.innermost_list = at;
            if (at == 0)
                return found;
        }
    }

    /// Whether the whole file describes one host, which must take its name from the path.
    bool is_one_unnamed_host() const {
        if (file_.is_for_group)
            return false;
        if (chosen_.empty())
            return true;
        if (has_host_list_[0])
            return false;
        const auto is_variable = [&](uint32_t at) {
            return evidence_of(at) == HostEvidence::key && !has_host_like_keys(at);
        };
        return !levels_[0].has_mixed_routers && std::ranges::all_of(chosen_, is_variable) &&
               std::ranges::all_of(others_, is_variable) &&
               !name_of_file(file_.name_source).empty();
    }

    std::string path_of(uint32_t host_level) const {
        std::string path;
        for (uint32_t at = host_level; at != 0; at = levels_[at].parent) {
            const bool is_any =
                has_unknown_keys(at) && (at == host_level || !levels_[at].has_one_key);
            const auto step = is_any ? "*" : path_step(tree_.key(levels_[at].first));
            path = concat(step, path.empty() ? "" : ".", path);
        }
        return path.empty() ? "." : path;
    }

    const DocumentTree& tree_;
    const DocumentFile& file_;
    std::vector<DocumentLevel> levels_;
    std::vector<size_t> name_digests_; // equal for two levels that give the same names
    std::vector<bool> has_repeats_;    // two nodes of the level have the same name
    std::vector<bool> has_host_list_;  // at any depth below the level
    std::set<uint32_t> chosen_, others_;
};

} // namespace

DocumentLayout detect_layout(const DocumentTree& tree, const DocumentFile& file,
                             bool has_area_option) {
    return LayoutDetector(tree, file, has_area_option).detect();
}

} // namespace nsap::document
