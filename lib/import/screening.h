// Deciding whether a file that was found in a folder is to be used or skipped. A folder may be a
// whole repository, and only a fault in its data may stop the run.
#pragma once

#include "import/file_reader.h"

namespace nsap {

enum class SkipReason {
    empty,
    unknown_format,
    binary,
    may_hide_hosts,
    no_hosts,
    fault,
    uncertain_table
};

struct Skip {
    SkipReason reason;
    std::string explanation; // "it is empty"
};

/// What is known of a file before it is read.
struct Screening {
    std::string_view file;
    std::optional<Skip> skip{}; // if it need not be read
    Detection detection{};
    bool has_net = false;                 // outside its comments
    bool is_marked = false;               // as not data, by its suffix or as a script
    bool may_be_named_after_host = false; // in spite of that suffix
    bool is_plainly_data = false;         // so it is used, whatever the reading gives
};

/// Consumes nothing from `lines`, and reports nothing. A long file is opened again by its name.
Screening screen_file(LineReader& lines, const SourceOptions& options);

/// For a file that is not plainly data and has been read. Nothing if the file is to be used.
std::optional<Skip> judge_reading(const Screening& file, const FileReader& reader,
                                  const HeldOutput& output);
/// For such a file that is still being read. Nothing unless it is sure to be skipped.
std::optional<Skip> judge_early(const Screening& file, const FileReader& reader,
                                const HeldOutput& output);

/// For a file that was read without an error, and gave no host.
Skip skip_without_hosts(const Detection& detection, std::string_view file_name);

/// Whether the file has nothing but blanks and comments.
bool is_empty_file(std::string_view start, const Detection& detection);

/// The format that --input gives, or else the one that the start of the file shows.
Detection detect_file(LineReader& lines, const SourceOptions& options, bool may_skip_table = false);

} // namespace nsap
