// Paths, file descriptors, and reads and writes that outlast signals and non-blocking mode.
#pragma once

#include "base/result.h"

#include <optional>
#include <string_view>

namespace nsap {

class Descriptor {
public:
    /// Standard streams are never closed.
    explicit Descriptor(int fd = -1) : fd_(fd) {}
    Descriptor(Descriptor&& other) noexcept : fd_(std::exchange(other.fd_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(fd_, other.fd_);
        return *this;
    }
    ~Descriptor();

    int get() const { return fd_; }
    explicit operator bool() const { return fd_ >= 0; }
    bool is_regular_file() const;

private:
    int fd_;
};

/// The reader of our output has gone; the tool ends without a word.
struct ClosedPipe : std::exception {};

/// "WHAT: the text of errno", with status 3.
Failure system_failure(std::string_view what);

/// "-" is standard input. Throws a Failure.
Descriptor open_input(const std::string& path);
bool is_readable_now(int fd);
/// Returns 0 only at the end. `name` is for the Failure.
size_t read_some(int fd, char* out, size_t room, std::string_view name);
void write_all(int fd, std::string_view bytes, std::string_view name);

/// Fills the place of a closed standard stream with one that fails, so no file or socket takes it.
void reserve_standard_streams();

/// What tells a file from all others, whatever the path that leads to it. None if it is missing.
using FileIdentity = std::optional<std::pair<uint64_t, uint64_t>>;
FileIdentity identity_of(const std::string& path);

inline std::string_view base_name(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}
/// What stands before the base name.
inline std::string_view folder_of(std::string_view path) {
    return path.substr(0, path.rfind('/') + 1);
}

} // namespace nsap
