// Finding the files in a folder, at any depth.
#pragma once

#include "io/reporter.h"

#include <vector>

namespace nsap {

/// The files and the links are in order of path.
struct FolderListing {
    std::vector<std::string> folders; // the first is the one that was named
    std::vector<std::string> files;
    std::vector<std::string> links_to_folders; // they are not followed
    std::vector<std::string> unread; // special files; and, with a final slash, unreadable folders
};

bool is_folder(const std::string& path);

/// Leaves out hidden entries, and those that match a pattern of --ignore. A folder that cannot be
/// listed is reported.
FolderListing list_folder_tree(const std::string& folder, const std::vector<std::string>& ignored,
                               Reporter& reporter);

} // namespace nsap
