#pragma once

#include <string_view>

namespace nsap::document {

/// What a file's path says about the document in it.
struct DocumentFile {
    std::string_view path;
    std::string_view name_source; // the part of the path that names a host which has no name
    bool is_for_one_host = false; // it is under Ansible's host_vars
    bool is_for_group = false;    // it is under group_vars
};

} // namespace nsap::document
