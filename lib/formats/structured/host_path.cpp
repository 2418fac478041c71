#include "formats/structured/host_path.h"

#include "base/text.h"

#include <map>

namespace nsap::document {
namespace {

/// Paths with their common beginnings merged, so that many cost no more to match than one.
class PathMatcher {
public:
    PathMatcher(const DocumentTree& tree, std::string_view paths, bool is_given)
        : tree_(tree), is_given_(is_given), hosts_(tree.size()) {
        while (!paths.empty())
            add_path(trim(take_until(paths, ',')));
    }

    HostNodes match() {
        for (const NodeId document : tree_.children(DocumentTree::root)) {
            hosts_[document] = steps_[0].ends_path;
            match_children(document, steps_[0]);
        }
        return std::move(hosts_);
    }

private:
    struct PathStep {
        std::map<std::string_view, size_t> next;
        bool ends_path = false;
    };

    void add_path(std::string_view path) {
        size_t at = 0;
        for (path.remove_prefix(path.starts_with('.') ? 1 : 0); !path.empty();) {
            at = steps_[at].next.try_emplace(take_until(path, '.'), steps_.size()).first->second;
            if (at == steps_.size())
                steps_.emplace_back();
        }
        steps_[at].ends_path = true;
    }

    bool may_be_host(NodeId id) const {
        const DocumentNode& node = tree_[id];
        if (node.is_scalar())
            return node.role == NodeRole::bare_net || node.role == NodeRole::odd_value;
        if (node.role == NodeRole::none || (node.is_item() && node.role != NodeRole::dismissed))
            return true;
        const bool may_be_name = node.role == NodeRole::group || is_given_;
        return node.key_is_phrase && may_be_name && tree_.contains(id, identifies_host);
    }

    void match_children(NodeId parent, const PathStep& step) {
        if (step.next.empty())
            return;
        const auto any = step.next.find("*");
        for (const NodeId child : tree_.children(parent)) {
            if (any != step.next.end())
                match_node(child, steps_[any->second], may_be_host(child));
            if (tree_[child].is_item())
                continue;
            auto named = step.next.find(tree_.key(child));
            if (named == step.next.end())
                named = step.next.find(without_module(tree_.key(child)));
            if (named != step.next.end() && named != any)
                match_node(child, steps_[named->second], true);
        }
    }

    void match_node(NodeId node, const PathStep& step, bool is_selectable) {
        if (step.ends_path && is_selectable)
            hosts_[node] = true;
        match_children(node, step);
    }

    const DocumentTree& tree_;
    bool is_given_;
    std::vector<PathStep> steps_{1};
    HostNodes hosts_;
};

} // namespace

HostNodes select_hosts(const DocumentTree& tree, std::string_view paths, bool is_given) {
    return PathMatcher(tree, paths, is_given).match();
}

std::string_view path_step(std::string_view key) {
    const bool is_spellable = !key.empty() && key.find_first_of(".,") == npos && key == trim(key);
    return is_spellable ? key : "*";
}

} // namespace nsap::document
