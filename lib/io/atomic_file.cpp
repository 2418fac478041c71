#include "io/atomic_file.h"

#include "base/text.h"

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nsap {
namespace {

/// With its final slash, or empty.
std::string directory_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

/// Unlike realpath, this also follows a link to a file that is not there yet.
std::string follow_links(const std::string& given) {
    std::string path = given;
    for (int hops = 0; hops < 40; ++hops) {
        std::array<char, PATH_MAX> target{};
        if (readlink(path.c_str(), target.data(), target.size() - 1) < 0)
            return path;
        path = (target[0] == '/' ? "" : directory_of(path)) + target.data();
    }
    errno = ELOOP;
    throw system_failure(given);
}

} // namespace

AtomicFile::AtomicFile(const std::string& path) : path_(path) {
    struct stat status {};
    if (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode))
        throw Failure(Status::failed,
                      concat(path, ": not a regular file, so it cannot be replaced"));
    const std::string target = follow_links(path);
    name_ = target.substr(directory_of(target).size());
    // The lock is on the directory because the file may not exist, and is another after a rename.
    directory_ =
        Descriptor(open((directory_of(target) + ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (!directory_)
        throw system_failure(path_);
    while (flock(directory_.get(), LOCK_EX) != 0)
        if (errno != EINTR)
            throw system_failure(path_ + ": cannot lock its directory");
}

Descriptor AtomicFile::open_old() const {
    Descriptor old(openat(directory_.get(), name_.c_str(), O_RDONLY | O_CLOEXEC));
    if (!old && errno != ENOENT)
        throw system_failure(path_);
    return old;
}

void AtomicFile::replace(const std::function<void(Writer&)>& write_content) {
    // The lock lets the name be fixed, so the next run clears what a killed one leaves.
    const std::string temporary = concat('.', name_.substr(0, NAME_MAX - 16), ".nsapzone-new");
    unlinkat(directory_.get(), temporary.c_str(), 0);
    const Descriptor file(
        openat(directory_.get(), temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file)
        throw system_failure(path_ + ": cannot make a new file beside it");
    try {
        write_and_rename(file, temporary, write_content);
    } catch (...) {
        unlinkat(directory_.get(), temporary.c_str(), 0);
        throw;
    }
    fsync(directory_.get()); // some file systems cannot; the zone is whole either way
}

void AtomicFile::write_and_rename(const Descriptor& file, const std::string& temporary,
                                  const std::function<void(Writer&)>& write_content) {
    if (struct stat old{}; fstatat(directory_.get(), name_.c_str(), &old, 0) == 0) {
        // Only root can keep another's ownership, but a member of the group can keep that.
        for (const uid_t owner : {old.st_uid, static_cast<uid_t>(-1)})
            if (fchown(file.get(), owner, old.st_gid) == 0)
                break;
        if (fchmod(file.get(), old.st_mode & 07777) != 0)
            throw system_failure(path_);
    }
    Writer out(file.get(), path_);
    write_content(out);
    out.flush();
    if (fsync(file.get()) != 0 ||
        renameat(directory_.get(), temporary.c_str(), directory_.get(), name_.c_str()) != 0)
        throw system_failure(path_);
}

} // namespace nsap
