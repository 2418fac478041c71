#include "zone/source_paths.h"

#include "dns/name.h"

#include <climits>
#include <cstdlib>
#include <sys/stat.h>

namespace nsap {
namespace {

// In this file an absolute path has no final slash, so the root is the empty text.

std::string without_links(const std::string& path) {
    std::array<char, PATH_MAX> resolved{};
    if (realpath(path.c_str(), resolved.data()) == nullptr)
        throw system_failure(path);
    return resolved[1] == '\0' ? "" : resolved.data();
}

/// The shell knows which links it followed to get here, and the kernel does not.
std::string working_directory() {
    const char* logical = std::getenv("PWD");
    const bool is_usable =
        logical != nullptr && logical[0] == '/' && identity_of(logical) == identity_of(".");
    return is_usable ? logical : without_links(".");
}

/// Removes "." and "..". A link is resolved only where ".." follows it, since that leads to the
/// parent of its target.
std::string absolute_path(std::string_view path) {
    const std::string full = concat(path.starts_with('/') ? "" : working_directory(), '/', path);
    std::string result;
    for (std::string_view rest = full; !rest.empty();) {
        const auto part = take_until(rest, '/');
        if (part == "..") {
            if (struct stat status{};
                lstat(result.c_str(), &status) == 0 && S_ISLNK(status.st_mode))
                result = without_links(result);
            result.resize(result.empty() ? 0 : result.rfind('/'));
        } else if (!part.empty() && part != ".") {
            result += concat('/', part);
        }
    }
    return result;
}

std::string escaped(std::string_view path) {
    std::string text;
    for (const char c : path) {
        if (static_cast<unsigned char>(c) < ' ' || c == '\x7f' || c == '\\')
            text += decimal_escape(c);
        else
            text += c;
    }
    return text;
}

} // namespace

SourcePaths::SourcePaths(const std::string& table) {
    const std::string folder = without_links(concat(folder_of(table), '.')) + '/';
    for (size_t end = folder.size(); end > 0; end = folder.rfind('/', end - 1))
        ancestors_.push_back(identity_of(folder.substr(0, folder.rfind('/', end - 1) + 1)));
}

/// Goes up from the table until it reaches a folder that is also on the given path. Folders are
/// compared by identity, because the two paths may lead there through different links.
std::string SourcePaths::path_to_folder(std::string_view folder) const {
    const std::string path = absolute_path(folder) + '/';
    size_t steps_up = ancestors_.size() - 1;
    size_t common = 1;
    for (size_t end = path.find('/', 1); end != npos; end = path.find('/', end + 1)) {
        const FileIdentity here = identity_of(path.substr(0, end));
        for (size_t steps = 0; here && steps < steps_up; ++steps) {
            if (ancestors_[steps] == here) {
                steps_up = steps;
                common = end + 1;
            }
        }
    }
    std::string result = steps_up == 0 ? "./" : "";
    for (size_t step = 0; step < steps_up; ++step)
        result += "../";
    return result + path.substr(common);
}

std::string SourcePaths::source_of(std::string_view path) {
    const auto folder = folder_of(path);
    auto known = folders_.find(folder);
    if (known == folders_.end())
        known = folders_.emplace(folder, path_to_folder(folder)).first;
    return escaped(concat(known->second, base_name(path)));
}

} // namespace nsap
