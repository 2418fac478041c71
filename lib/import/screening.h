// Deciding whether a file that was found in a folder is to be read or skipped. A folder may be a
// whole repository, and only a fault in its data may stop the run.
#pragma once

#include "formats/structured/ansible_folder.h"
#include "import/importer.h"

namespace nsap {

enum class SkipReason {
    none, // the file is to be read
    empty,
    unknown_format,
    binary,
    may_hide_hosts,
    no_hosts,
    fault,
    uncertain_table,
};

struct Screening {
    SkipReason reason = SkipReason::none;
    std::string explanation{};        // "it is empty"
    std::vector<UnclaimedNet> nets{}; // the distinct ones in a file that is skipped
    AnsibleFile ansible{};
    Detection detection{}; // of a file that is to be read
};

/// Gives a new reader at the start of the file.
using Reopen = std::function<LineReader()>;

/// Consumes nothing from `lines`, and reports nothing.
Screening screen_file(LineReader& lines, const Reopen& reopen, const std::optional<Name>& zone,
                      const SourceOptions& options, const HostSink& sink);

/// Why a file that was read without an error gave no host.
Screening screen_without_hosts(const Detection& detection, std::string_view file_name);

/// Whether the file has nothing but blanks and comments.
bool is_empty_file(PaddedText start, const Detection& detection);

/// The format that --input gives, or else the one that the start of the file shows.
Detection detect_file(LineReader& lines, const SourceOptions& options);

} // namespace nsap
