#pragma once

#include "io/descriptor.h"
#include "io/writer.h"

namespace nsap {

/// A file that is replaced whole or not at all. While the object lives, no other process can have
/// one for the same directory, so what it reads of the old file is still true when it replaces it.
class AtomicFile {
public:
    /// Follows symbolic links, and waits for the lock.
    explicit AtomicFile(const std::string& path);

    /// The file as it is now; not open if there is none.
    Descriptor open_old() const;
    void replace(const std::function<void(Writer&)>& write_content);

private:
    void write_and_rename(const Descriptor& file, const std::string& temporary,
                          const std::function<void(Writer&)>& write_content);

    std::string path_;
    std::string name_; // within the directory
    Descriptor directory_;
};

} // namespace nsap
