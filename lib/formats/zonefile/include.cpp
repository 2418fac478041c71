// The $INCLUDE directive, and its limits.
#include "formats/zonefile/master_file.h"

#include <cerrno>
#include <fcntl.h>

namespace nsap {
namespace {

constexpr size_t deepest_include = 16;
constexpr size_t most_includes = 65'536;

/// Not blocking, so that a FIFO is refused and not waited for.
Descriptor open_included(std::string& path, std::string_view including) {
    const auto try_open = [](const std::string& name) {
        return Descriptor(open(name.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
    };
    auto file = try_open(path);
    if (file || errno != ENOENT || path.starts_with('/') || !contains(including, '/'))
        return file;
    path = concat(including.substr(0, including.rfind('/') + 1), path);
    return try_open(path);
}

} // namespace

Result<void> MasterFileReader::include(const Entry& entry, const Scope& scope, size_t depth) {
    if (entry.tokens.size() < 2 || entry.tokens.size() > 3 || contains(entry.tokens[1].text, '\0'))
        return Problem{"$INCLUDE takes a file and, if wanted, an origin"};
    std::string path(entry.tokens[1].text);
    Scope inner = scope;
    if (entry.tokens.size() == 3)
        if (auto set = set_origin(entry.tokens[2], inner, entry.place); !set)
            return set;
    const auto directive = concat("$INCLUDE ", quote(path));
    if (includes_ == Includes::refuse)
        return Problem{concat(directive, " is refused by --no-include")};
    if (includes_ == Includes::skip)
        return ok;

    const auto where = concat(entry.place.text(), ": ", directive);
    if (depth == deepest_include)
        throw Failure(Status::failed,
                      concat(where, ": past the limit of 16 deep; look for a loop"));
    if (++included_ > most_includes)
        throw Failure(Status::failed, concat(where, ": past the limit of 65536 in a run"));
    auto file = open_included(path, entry.place.file);
    if (!file)
        throw system_failure(where);
    if (!file.is_regular_file())
        throw Failure(Status::failed, concat(where, ": not a regular file"));
    LineReader lines(std::move(file), reporter_.file_name(path == "-" ? "./-" : path));
    read_file(lines, std::move(inner), depth + 1);
    return ok;
}

} // namespace nsap
