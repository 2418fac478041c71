#include "import/folder.h"

#include "io/descriptor.h"

#include <cerrno>
#include <dirent.h>
#include <fnmatch.h>
#include <sys/stat.h>

namespace nsap {
namespace {

struct CloseFolder {
    void operator()(DIR* folder) const { closedir(folder); }
};

std::string path_in(std::string_view folder, std::string_view name) {
    return concat(folder, folder.ends_with('/') ? "" : "/", name);
}

/// `path` starts from the folder that was named. As in the shell, a pattern may begin with "./",
/// and may end in a slash.
bool is_ignored(std::string_view path, const std::vector<std::string>& patterns) {
    return std::ranges::any_of(patterns, [path](std::string_view given) {
        const std::string pattern(given.substr(0, given.find_last_not_of('/') + 1));
        const auto subject = !contains(pattern, '/')
                                 ? concat(base_name(path))
                                 : concat(pattern.starts_with("./") ? "./" : "", path);
        return fnmatch(pattern.c_str(), subject.c_str(), FNM_PATHNAME) == 0;
    });
}

void list_folder(const std::string& path, const std::vector<std::string>& ignored,
                 FolderListing& listing) {
    const std::unique_ptr<DIR, CloseFolder> folder(opendir(path.c_str()));
    if (!folder)
        throw system_failure(path);
    const size_t root_size = path_in(listing.folders[0], "").size();
    for (errno = 0; const dirent* entry = readdir(folder.get()); errno = 0) {
        auto below = path_in(path, entry->d_name);
        if (entry->d_name[0] == '.' ||
            is_ignored(std::string_view(below).substr(root_size), ignored))
            continue;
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
        else
            listing.unread.push_back(std::move(below));
    }
    if (errno != 0)
        throw system_failure(path);
}

} // namespace

bool is_folder(const std::string& path) {
    struct stat status {};
    return path != "-" && stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

FolderListing list_folder_tree(const std::string& folder, const std::vector<std::string>& ignored,
                               Reporter& reporter) {
    FolderListing listing;
    listing.folders = {folder};
    for (size_t next = 0; next < listing.folders.size(); ++next) {
        const std::string path = listing.folders[next];
        try {
            list_folder(path, ignored, listing);
        } catch (const Failure& failure) {
            reporter.error({}, failure.what(), failure.status());
            listing.unread.push_back(path_in(path, ""));
        }
    }
    std::ranges::sort(listing.files);
    std::ranges::sort(listing.links_to_folders);
    return listing;
}

} // namespace nsap
