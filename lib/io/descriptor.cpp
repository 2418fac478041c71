#include "io/descriptor.h"

#include "base/text.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nsap {
namespace {

/// After a failed read or write: whether to try again, having waited if that is called for.
bool may_retry(int fd, short event) {
    if (errno != EAGAIN)
        return errno == EINTR;
    pollfd wanted{fd, event, 0};
    return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

} // namespace

Descriptor::~Descriptor() {
    if (fd_ > STDERR_FILENO)
        close(fd_);
}

bool Descriptor::is_regular_file() const {
    struct stat status {};
    return fstat(fd_, &status) == 0 && S_ISREG(status.st_mode);
}

Failure system_failure(std::string_view what) {
    const char* cause = std::strerror(errno);
    return {Status::failed, concat(what, ": ", cause)};
}

Descriptor open_input(const std::string& path) {
    if (path == "-")
        return Descriptor(STDIN_FILENO);
    for (;;) {
        if (Descriptor file{open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY)})
            return file;
        if (errno != EINTR)
            throw system_failure(path);
    }
}

bool is_readable_now(int fd) {
    pollfd wanted{fd, POLLIN, 0};
    return poll(&wanted, 1, 0) > 0;
}

size_t read_some(int fd, char* out, size_t room, std::string_view name) {
    for (;;) {
        if (const ssize_t count = read(fd, out, room); count >= 0)
            return static_cast<size_t>(count);
        if (!may_retry(fd, POLLIN))
            throw system_failure(name);
    }
}

void write_all(int fd, std::string_view bytes, std::string_view name) {
    while (!bytes.empty()) {
        if (const ssize_t count = write(fd, bytes.data(), bytes.size()); count >= 0)
            bytes.remove_prefix(static_cast<size_t>(count));
        else if (errno == EPIPE)
            throw ClosedPipe();
        else if (!may_retry(fd, POLLOUT))
            throw system_failure(name);
    }
}

FileIdentity identity_of(const std::string& path) {
    struct stat status {};
    if (path.empty() || stat(path.c_str(), &status) != 0)
        return {};
    return std::pair<uint64_t, uint64_t>(status.st_dev, status.st_ino);
}

void reserve_standard_streams() {
    for (const int fd : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (fcntl(fd, F_GETFD) < 0 &&
            open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
            throw system_failure("/dev/null");
}

} // namespace nsap
