// How the table of hosts names a file: by a path from the table's own folder.
#pragma once

#include "io/descriptor.h"

#include <map>
#include <vector>

namespace nsap {

class SourcePaths {
public:
    /// Throws a Failure if the table's folder does not exist.
    explicit SourcePaths(const std::string& table);

    /// Begins with "./" or "../". Links stay as they are, and control bytes and backslashes are
    /// written as \DDD.
    std::string source_of(std::string_view path);

private:
    std::string path_to_folder(std::string_view folder) const;

    std::vector<FileIdentity> ancestors_; // the table's folder, its parent, and so on to the root
    std::map<std::string, std::string, std::less<>> folders_; // what path_to_folder() has given
};

} // namespace nsap
