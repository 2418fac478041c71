#include "formats/structured/paged_replies.h"

#include "formats/structured/values.h"

#include <algorithm>
#include <unordered_set>

namespace nsap::document {
namespace {

std::string without_page_parameters(std::string_view url) {
    std::string query(take_until(url, '?'));
    while (!url.empty()) {
        const auto parameter = take_until(url, '&');
        if (!is_one_of(parameter.substr(0, parameter.find('=')), "limit offset page cursor start"))
            query += concat('&', parameter);
    }
    return query;
}

size_t hash_of_text(const DocumentTree& tree, NodeId node) {
    return std::hash<std::string_view>()(tree.text(node));
}

/// A result with no ID is known by its position on its page.
std::vector<size_t> hashes_of_results(const DocumentTree& tree, NodeId reply, NodeId list) {
    size_t page_digest = 0;
    for (NodeId at = reply; at < tree.end_of(reply); ++at)
        page_digest = page_digest * 31 + hash_of_text(tree, at);
    std::vector<size_t> hashes;
    for (const NodeId child : tree.children(list))
        if (tree[child].role == NodeRole::result_id)
            hashes.push_back(hash_of_text(tree, child));
    const size_t length = parse_number(tree.text(tree.end_of(list) - 1), UINT32_MAX).value_or(0);
    while (hashes.size() < length)
        hashes.push_back(page_digest * 0x9e3779b97f4a7c15 + hashes.size());
    std::ranges::sort(hashes);
    hashes.erase(std::unique(hashes.begin(), hashes.end()), hashes.end());
    return hashes;
}

std::optional<ReplyPage> page_of(const DocumentTree& tree, NodeId reply, NodeId count,
                                 std::string_view file) {
    const NodeId list = tree.find(reply, "results");
    if (list == no_node || tree[tree.end_of(list) - 1].role != NodeRole::list_length)
        return {};
    ReplyPage page{{file, tree[count].line}};
    page.count = parse_number(tree.text(count), UINT32_MAX);
    page.results = hashes_of_results(tree, reply, list);
    for (const NodeId child : tree.children(reply)) {
        // A long URL has been cut short, perhaps within its page's number.
        const auto url = tree[child].role == NodeRole::page_link ? tree.text(child) : "";
        if (contains(url, '?') && url.size() < DocumentTree::longest_text)
            page.query = without_page_parameters(url);
        if (tree.key(child) == "next")
            page.is_last = is_unset(url);
    }
    // A reply that is whole by itself must not complete another.
    const bool is_whole = page.count && page.results.size() >= *page.count;
    return is_whole ? std::nullopt : std::optional(page);
}

/// The "errors" of a GraphQL reply, or no_node. A reply that failed whole has no "data".
NodeId find_graphql_errors(const DocumentTree& tree, NodeId reply) {
    const NodeId errors = tree.find(reply, "errors");
    if (errors == no_node || tree.end_of(errors) == errors + 1)
        return no_node;
    const bool has_only_errors = errors == reply + 1 && tree.end_of(errors) == tree.end_of(reply) &&
                                 !tree[reply].has_other_values;
    return has_only_errors || tree.find(reply, "data") != no_node ? errors : no_node;
}

/// What all the pages of one reply hold.
struct WholeReply {
    bool has_last_page = false;
    std::unordered_set<size_t> results;
    std::vector<std::string_view> files;

    void add(const ReplyPage& page) {
        files.push_back(page.place.file);
        has_last_page = has_last_page || page.is_last;
        results.insert(page.results.begin(), page.results.end());
    }
};

void report_incomplete(Place place, const std::string& reason, HostSink& sink) {
    sink.warning(place, reason);
    sink.add_gap({SourceGap::Kind::incomplete_reply, place, reason});
}

} // namespace

void find_reply_pages(const DocumentTree& tree, std::string_view file,
                      std::vector<ReplyPage>& pages) {
    for (const NodeId document : tree.children(DocumentTree::root))
        if (const NodeId errors = find_graphql_errors(tree, document); errors != no_node)
            pages.push_back({.place = {file, tree[errors].line}, .has_errors = true});
    // A reply may be wrapped in other data, but is never one of another's results.
    for (NodeId node = DocumentTree::root + 1; node < tree.size();) {
        const NodeId count = tree.find(node, "count");
        if (count != no_node && tree[count].role == NodeRole::reply_count)
            if (auto page = page_of(tree, node, count, file))
                pages.push_back(std::move(*page));
        node = tree[node].role == NodeRole::results && tree[node].kind == NodeKind::list
                   ? tree.end_of(node)
                   : node + 1;
    }
}

void report_incomplete_replies(const std::vector<ReplyPage>& pages, HostSink& sink) {
    // By count, and then by query.
    std::map<std::optional<uint32_t>, std::map<std::string_view, WholeReply>> replies;
    for (const ReplyPage& page : pages)
        if (!page.has_errors && !page.query.empty())
            replies[page.count][page.query].add(page);
    // A page that gives no URL may belong to any reply with the same count.
    for (const ReplyPage& page : pages) {
        if (page.has_errors || !page.query.empty())
            continue;
        auto& same_count = replies[page.count];
        if (same_count.empty())
            same_count[""];
        for (auto& [query, reply] : same_count)
            reply.add(page);
    }

    constexpr std::string_view remedy = "; save every page, and give them all in one run";
    for (const ReplyPage& page : pages) {
        if (page.has_errors) {
            report_incomplete(
                page.place, "this reply has errors, so it may lack results; fetch it again", sink);
            continue;
        }
        const auto reply = replies[page.count].extract(page.query);
        if (reply.empty())
            continue;
        const WholeReply& whole = reply.mapped();
        const size_t found = whole.results.size();
        const bool is_complete = page.count ? found >= *page.count : whole.has_last_page;
        sink.add_file_group(whole.files, is_complete);
        if (!is_complete && page.count)
            report_incomplete(page.place,
                              concat("the pages of this reply hold only ", found, " of its ",
                                     *page.count, " results", remedy),
                              sink);
        else if (!is_complete)
            report_incomplete(page.place, concat("the last page of this reply is missing", remedy),
                              sink);
    }
}

} // namespace nsap::document
