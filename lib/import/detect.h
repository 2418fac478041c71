// Telling a file's format from its name and from how its first lines begin.
#pragma once

#include "import/formats.h"

namespace nsap {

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
/// are candidates too. Containers are not considered.
Detection detect_format(PaddedText start, const SourceOptions& options = {},
                        std::string_view file_name = {});

/// As detect_format(), but the result may also be Markdown or a session.
Detection detect_format_or_container(PaddedText start, const SourceOptions& options,
                                     std::string_view file_name);

/// Whether the text has nothing but blanks and comments.
bool is_empty_text(PaddedText text);

bool is_xml(std::string_view text);

} // namespace nsap
