// Reads hosts from files and folders of any format, and accounts for each file.
#pragma once

#include "import/detect.h"

namespace nsap {

struct Operand {
    std::string path;
    std::optional<Name> zone;
};

/// FILE or ZONE=FILE; a file that exists under the whole name wins.
Operand parse_operand(const std::string& text, const ReverseTree& tree);

/// Stands between a run and each of its files, for a caller that treats every file on its own.
class FileVisitor {
public:
    enum class Origin { named, found };

    virtual ~FileVisitor() = default;
    /// `read` reads the file, and may throw a Failure. The file is left out unless it is called.
    virtual void visit(const std::string& /*path*/, Origin /*origin*/,
                       const std::function<void()>& read) {
        read();
    }
    /// For what is there and is not read: a folder that cannot be listed, a link to a folder that
    /// no other path leads to, or a special file.
    virtual void pass_over(const std::string& /*path*/) {}
};

/// A file that cannot be read is reported, and skipped.
void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener);
void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener, FileVisitor& visitor);
/// A run of one file that is open already.
void read_source(LineReader& lines, const std::optional<Name>& zone, const SourceOptions& options,
                 HostSink& sink, ZoneListener& listener);

} // namespace nsap
