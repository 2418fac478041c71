// Detects where the hosts of a document are.
#pragma once

#include "formats/structured/document_file.h"
#include "formats/structured/tree.h"

#include <vector>

namespace nsap::document {

/// Each path is written as --host-path takes it.
struct DocumentLayout {
    std::string host_path; // empty if no address belongs to any host
    std::vector<std::string> other_candidates{};
};

DocumentLayout detect_layout(const DocumentTree& tree, const DocumentFile& file,
                             bool has_area_option);

} // namespace nsap::document
