// The formats of the files that hold hosts, as rows of a list.
#pragma once

#include "import/options.h"
#include "io/sample.h"

#include <span>

namespace nsap {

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

/// Null unless `name` is a value of --input.
const FileFormat* find_format(std::string_view name);

} // namespace nsap
