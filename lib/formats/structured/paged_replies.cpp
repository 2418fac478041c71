#include "formats/structured/paged_replies.h"

#include <set>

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

std::optional<ReplyPage> page_of(const DocumentTree& tree, NodeId reply, NodeId count,
                                 std::string_view file) {
    ReplyPage page{{file, tree[count].line}, "", 0, 0, 0};
    page.count = parse_number(tree.text(count), UINT32_MAX).value_or(0);
    std::optional<uint32_t> results;
    for (const NodeId child : tree.children(reply)) {
        const NodeId last = tree.end_of(child) - 1;
        if (tree[child].role == NodeRole::results && tree[last].role == NodeRole::list_length)
            results = parse_number(tree.text(last), UINT32_MAX);
        // A long URL has been cut short, perhaps within its page's number.
        const auto url = tree[child].role == NodeRole::page_link ? tree.text(child) : "";
        if (contains(url, '?') && url.size() < DocumentTree::longest_text)
            page.query = without_page_parameters(url);
    }
    if (!results || *results >= page.count)
        return {};
    page.results = *results;
    for (NodeId at = reply; at < tree.end_of(reply); ++at)
        page.digest = page.digest * 31 + std::hash<std::string_view>()(tree.text(at));
    return page;
}

} // namespace

void find_reply_pages(const DocumentTree& tree, std::string_view file,
                      std::vector<ReplyPage>& pages) {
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

void report_missing_pages(const std::vector<ReplyPage>& pages, HostSink& sink) {
    using ReplyKey = std::pair<size_t, std::string_view>; // the count and the query
    std::map<ReplyKey, size_t> results;
    std::set<size_t> digests;
    for (const ReplyPage& page : pages)
        if (digests.insert(page.digest).second)
            results[{page.count, page.query}] += page.results;

    std::set<ReplyKey> seen;
    for (const ReplyPage& page : pages) {
        const ReplyKey key{page.count, page.query};
        size_t found = results[key];
        // A page that gives no URL may belong to any reply with the same count.
        if (const auto next = results.upper_bound(key); !page.query.empty())
            found += results[{page.count, ""}];
        else if (next != results.end() && next->first.first == page.count)
            continue;
        if (found >= page.count || !seen.insert(key).second)
            continue;
        const auto reason =
            concat("the pages of this reply hold only ", found, " of its ", page.count,
                   " results; save every page, and give them all in one run");
        sink.warning(page.place, reason);
        sink.add_gap({SourceGap::Kind::incomplete_reply, page.place, reason});
    }
}

} // namespace nsap::document
