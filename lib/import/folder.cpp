#include "import/folder.h"

#include "io/descriptor.h"

#include <cerrno>
#include <dirent.h>
#include <sys/stat.h>

namespace nsap {
namespace {

struct CloseFolder {
    void operator()(DIR* folder) const { closedir(folder); }
};

void list_folder(const std::string& path, FolderListing& listing) {
    const std::unique_ptr<DIR, CloseFolder> folder(opendir(path.c_str()));
    if (!folder)
        throw system_failure(path);
    for (errno = 0; const dirent* entry = readdir(folder.get()); errno = 0) {
        if (entry->d_name[0] == '.')
            continue;
        auto below = concat(path, path.ends_with('/') ? "" : "/", entry->d_name);
        struct stat status {};
        if (entry->d_type != DT_REG && lstat(below.c_str(), &status) == 0 &&
            S_ISDIR(status.st_mode))
            listing.folders.push_back(std::move(below));
        // A broken link is kept, so that opening it reports the loss.
        else if (entry->d_type == DT_REG || stat(below.c_str(), &status) != 0 ||
                 S_ISREG(status.st_mode))
            listing.files.push_back(std::move(below));
        else if (S_ISDIR(status.st_mode))
            listing.links_to_folders.push_back(std::move(below));
    }
    if (errno != 0)
        throw system_failure(path);
}

} // namespace

bool is_folder(const std::string& path) {
    struct stat status {};
    return path != "-" && stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

FolderListing list_folder_tree(const std::string& folder, Reporter& reporter) {
    FolderListing listing;
    listing.folders = {folder};
    for (size_t next = 0; next < listing.folders.size(); ++next) {
        try {
            list_folder(std::string(listing.folders[next]), listing);
        } catch (const Failure& failure) {
            reporter.error({}, failure.what(), failure.status());
        }
    }
    std::sort(listing.files.begin(), listing.files.end());
    std::sort(listing.links_to_folders.begin(), listing.links_to_folders.end());
    return listing;
}

} // namespace nsap
