// An API may give a long list in pages, or give a part of it with an error. Hosts are then lost.
#pragma once

#include "formats/structured/tree.h"
#include "hosts/host.h"

#include <optional>
#include <string>
#include <vector>

namespace nsap::document {

/// A reply that may not hold all the results.
struct ReplyPage {
    Place place;
    bool has_errors = false;
    std::string query{}; // its URL without the part that selects a page; empty if it gives none
    std::optional<uint32_t> count{}; // of the results on all pages; none if a cursor selects them
    bool is_last = false;
    std::vector<size_t> results{}; // a hash of each, which is the same on any page
};

void find_reply_pages(const DocumentTree& tree, std::string_view file,
                      std::vector<ReplyPage>& pages);
/// Gives the files of each reply as a group, and a warning and a gap if the reply is incomplete.
void report_incomplete_replies(const std::vector<ReplyPage>& pages, HostSink& sink);

} // namespace nsap::document
