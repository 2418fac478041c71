// An API may give a long list in pages. Hosts are lost if some pages were not saved.
#pragma once

#include "formats/structured/document.h"
#include "formats/structured/tree.h"

namespace nsap::document {

/// Adds to `pages` each reply in the tree that holds fewer results than its count.
void find_reply_pages(const DocumentTree& tree, std::string_view file,
                      std::vector<ReplyPage>& pages);
/// Gives a warning and a gap for each reply whose pages together hold too few results.
void report_missing_pages(const std::vector<ReplyPage>& pages, HostSink& sink);

} // namespace nsap::document
