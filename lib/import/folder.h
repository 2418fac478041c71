#pragma once

#include "io/reporter.h"

#include <vector>

namespace nsap {

bool is_folder(const std::string& path);

/// The files and the links are in order of path.
struct FolderListing {
    std::vector<std::string> folders; // the first is the one that was named
    std::vector<std::string> files;
    std::vector<std::string> links_to_folders; // they are not followed
};

/// Hidden entries and special files are left out. A folder that cannot be listed is reported.
FolderListing list_folder_tree(const std::string& folder, Reporter& reporter);

} // namespace nsap
