#pragma once

#include "io/descriptor.h"
#include "io/reporter.h"

namespace nsap {

/// A file that is replaced whole or not at all, and keeps its owner, mode and other attributes.
class AtomicFile {
public:
    /// Follows symbolic links.
    AtomicFile(const std::string& path, Reporter& reporter);

    /// The path with its links followed.
    const std::string& target() const { return target_; }
    /// Waits until no other process on this machine holds the lock on the directory, and then holds
    /// it while the object lives. What is read of the old file is thus still true at replace().
    void lock();
    /// The file as it is now; not open if there is none.
    Descriptor open_old() const;
    /// Needs the lock. `confirm` is asked last, when nothing but the rename is left; if it declines
    /// or throws, the old file stays.
    void replace(const std::function<void(Writer&)>& write_content,
                 const std::function<bool()>& confirm = {});

private:
    std::string temporary_stem() const;
    void clear_leftovers() const;
    void copy_attributes(const Descriptor& file) const;
    void copy_extended_attributes(const Descriptor& file) const;
    void warn_not_kept(std::string_view what) const;

    std::string path_;
    std::string target_;
    std::string name_; // within the directory
    Descriptor directory_;
    Reporter& reporter_;
};

} // namespace nsap
