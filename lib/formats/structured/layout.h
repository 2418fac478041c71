// Detects where the hosts of a document are.
#pragma once

#include "formats/structured/tree.h"

#include <string_view>
#include <vector>

namespace nsap::document {

/// What a file's path says about the document in it.
struct DocumentFile {
    std::string_view path;
    std::string_view name_source; // the part of the path that names a host which has no name
    bool is_for_one_host = false; // it is under Ansible's host_vars
    bool is_for_group = false;    // it is under group_vars
};

/// Each path is written as --host-path takes it.
struct DocumentLayout {
    std::string host_path; // empty if no address belongs to any host
    std::vector<std::string> other_candidates{};
};

DocumentLayout detect_layout(const DocumentTree& tree, const DocumentFile& file,
                             bool has_area_option);

} // namespace nsap::document
