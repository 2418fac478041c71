// The formats of the files that hold hosts, and telling a file's format from its name and from how
// its first lines begin.
#pragma once

#include "formats/table/table_hosts.h"
#include "formats/zonefile/zone_hosts.h"
#include "io/sample.h"

#include <span>

namespace nsap {

struct FileFormat;

/// What the user may say about how the sources are to be read.
struct SourceOptions {
    HostOptions hosts;
    TableOptions table;
    std::string host_path;
    ReverseTree tree{rfc1706};          // with no origin
    const FileFormat* format = nullptr; // from --input
    Includes includes = Includes::follow;
    std::vector<std::string> ignored; // shell patterns for what to leave out of folders
    bool skip_empty = false;
    bool verbose = false;
    std::string output; // the file that the run replaces
};

enum class FormatId { zone, json, show, yaml, ini, config, table, session, markdown };

struct FileFormat {
    FormatId id;
    std::string_view name; // for --input
    std::string_view noun;
    std::string_view suffixes; // of the files for which it is tried first
    /// How many of the sample's lines a file of this format accounts for. Null for a container,
    /// whose parts have formats of their own.
    size_t (*detection_score)(const Sample& sample, const SourceOptions& options);
    /// The notice for a named file that gives no host, if it deserves one.
    std::string_view if_no_hosts{};
};

/// From the strictest syntax to the loosest, and then the containers.
std::span<const FileFormat> file_formats();

const FileFormat& file_format(FormatId id);

struct Detection {
    const FileFormat* format = nullptr; // null if none is known
    std::vector<const FileFormat*> other_candidates{};

    bool is(FormatId id) const { return format != nullptr && format->id == id; }
    /// Saved output counts, since other text may stand between its tables.
    bool is_container() const {
        return is(FormatId::session) || is(FormatId::markdown) || is(FormatId::show);
    }
};

/// The format that the file's suffix names if it fits most of the lines, or else the strictest one
/// that does. Failing that, the format that fits the most lines, and then any others that fit some
/// are candidates too. Containers are not considered. Sample explains `may_skip_table`.
Detection detect_format(std::string_view start, const SourceOptions& options = {},
                        std::string_view file_name = {}, bool may_skip_table = false);

/// As detect_format(), but the result may also be Markdown or a session.
Detection detect_format_or_container(std::string_view start, const SourceOptions& options,
                                     std::string_view file_name, bool may_skip_table = false);

/// Whether the text has nothing but blanks and comments.
bool is_empty_text(std::string_view text);

bool is_xml(std::string_view text);

} // namespace nsap
