#include "io/atomic_file.h"

#include "base/text.h"

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <dirent.h>
#include <fcntl.h>
#include <random>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

namespace nsap {
namespace {

/// Unlike realpath, this also follows a link to a file that is not there yet.
std::string follow_links(const std::string& given) {
    std::string path = given;
    for (int hops = 0; hops < 40; ++hops) {
        std::array<char, PATH_MAX> target{};
        if (readlink(path.c_str(), target.data(), target.size() - 1) < 0)
            return path;
        path = concat(target[0] == '/' ? "" : folder_of(path), target.data());
    }
    errno = ELOOP;
    throw system_failure(given);
}

std::string machine_name() {
    std::array<char, 65> name{};
    gethostname(name.data(), name.size() - 1);
    std::replace(name.begin(), name.end(), '/', '_');
    return name.data();
}

} // namespace

AtomicFile::AtomicFile(const std::string& path, Reporter& reporter)
    : path_(path), reporter_(reporter) {
    struct stat status {};
    if (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode))
        throw Failure(Status::failed,
                      concat(path, ": not a regular file, so it cannot be replaced"));
    target_ = follow_links(path);
    name_ = base_name(target_);
    directory_ = Descriptor(
        open(concat(folder_of(target_), '.').c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (!directory_)
        throw system_failure(path_);
}

// The lock is on the directory because the file may not exist, and is another after a rename.
void AtomicFile::lock() {
    constexpr int tries_in_a_second = 100;
    for (int tries = 0;
         flock(directory_.get(), LOCK_EX | (tries < tries_in_a_second ? LOCK_NB : 0)) != 0;) {
        if (errno != EWOULDBLOCK && errno != EINTR)
            throw system_failure(path_ + ": cannot lock its directory");
        usleep(1'000'000 / tries_in_a_second);
        if (++tries == tries_in_a_second)
            reporter_.notice({path_},
                             "waiting for another process to give up the lock on its directory");
    }
    clear_leftovers();
}

/// On a network file system the lock may hold on one machine only, so each has its own names.
std::string AtomicFile::temporary_stem() const {
    return concat('.', name_.substr(0, NAME_MAX - 100), ".nsapzone-new.", machine_name(), '+');
}

void AtomicFile::clear_leftovers() const {
    // Release 1.0 had one name for all machines.
    unlinkat(directory_.get(), concat('.', name_, ".nsapzone-new").c_str(), 0);
    const std::unique_ptr<DIR, int (*)(DIR*)> entries(
        opendir(concat(folder_of(target_), '.').c_str()), closedir);
    const std::string stem = temporary_stem();
    while (const dirent* entry = entries ? readdir(entries.get()) : nullptr)
        if (std::string_view(entry->d_name).starts_with(stem))
            unlinkat(directory_.get(), entry->d_name, 0);
}

Descriptor AtomicFile::open_old() const {
    Descriptor old(openat(directory_.get(), name_.c_str(), O_RDONLY | O_CLOEXEC));
    if (!old && errno != ENOENT)
        throw system_failure(path_);
    return old;
}

void AtomicFile::replace(const std::function<void(Writer&)>& write_content,
                         const std::function<bool()>& confirm) {
    // The number keeps apart machines that have one name, as clones do.
    const std::string temporary = concat(temporary_stem(), std::random_device()());
    const bool exists = faccessat(directory_.get(), name_.c_str(), F_OK, 0) == 0;
    const Descriptor file(openat(directory_.get(), temporary.c_str(),
                                 O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666));
    if (!file)
        throw system_failure(path_ + ": cannot make a new file beside it");
    try {
        Writer out(file.get(), path_);
        write_content(out);
        out.flush();
        if (exists)
            copy_attributes(file);
        if (fsync(file.get()) != 0)
            throw system_failure(path_);
        if (confirm && !confirm()) {
            unlinkat(directory_.get(), temporary.c_str(), 0);
            return;
        }
        if (renameat(directory_.get(), temporary.c_str(), directory_.get(), name_.c_str()) != 0)
            throw system_failure(path_);
    } catch (...) {
        unlinkat(directory_.get(), temporary.c_str(), 0);
        throw;
    }
    fsync(directory_.get()); // some file systems cannot; the zone is whole either way
}

void AtomicFile::warn_not_kept(std::string_view what) const {
    reporter_.warning({path_}, system_failure(concat("cannot keep its ", what)).what());
}

void AtomicFile::copy_attributes(const Descriptor& file) const {
    struct stat old {};
    if (fstatat(directory_.get(), name_.c_str(), &old, 0) != 0)
        throw system_failure(path_);
    // Only root can keep another's ownership, but a member of the group can keep that.
    if (fchown(file.get(), static_cast<uid_t>(-1), old.st_gid) != 0)
        warn_not_kept(concat("group, ", old.st_gid));
    copy_extended_attributes(file);
    if (fchown(file.get(), old.st_uid, static_cast<gid_t>(-1)) != 0)
        warn_not_kept(concat("owner, ", old.st_uid));
    if (fchmod(file.get(), old.st_mode & 07777) != 0)
        warn_not_kept("mode");
}

#ifdef __linux__
void AtomicFile::copy_extended_attributes(const Descriptor& file) const {
    const std::string access_list = "system.posix_acl_access";
    std::string buffer(XATTR_SIZE_MAX, '\0');
    const ssize_t listed = listxattr(target_.c_str(), buffer.data(), buffer.size());
    if (listed < 0 && errno != ENOTSUP)
        warn_not_kept("extended attributes");
    std::vector<std::string> names;
    for (std::string_view rest(buffer.data(), static_cast<size_t>(std::max<ssize_t>(listed, 0)));
         !rest.empty();)
        names.emplace_back(take_until(rest, '\0'));
    // These are checksums of the old file.
    std::erase_if(names,
                  [](const auto& name) { return is_one_of(name, "security.ima security.evm"); });
    // The access list goes last, since it may take away our right to set the others.
    std::partition(names.begin(), names.end(),
                   [&](const auto& name) { return name != access_list; });

    fremovexattr(file.get(), access_list.c_str()); // what the directory handed down
    for (const std::string& name : names) {
        const ssize_t size = getxattr(target_.c_str(), name.c_str(), buffer.data(), buffer.size());
        if (size < 0 ||
            fsetxattr(file.get(), name.c_str(), buffer.data(), static_cast<size_t>(size), 0) != 0)
            warn_not_kept(name == access_list ? "access list" : "attribute " + name);
    }
}
#else
void AtomicFile::copy_extended_attributes(const Descriptor& /*file*/) const {}
#endif

} // namespace nsap
