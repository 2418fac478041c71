// The suffixes which say that a file is not data. nsap-hosts(5) lists them too.
#pragma once

#include <string_view>

namespace nsap {

enum class FileType { unmarked, documentation, template_file, program, drawing, log, binary };

FileType file_type_of(std::string_view path);

/// "documentation", "a template".
std::string_view describe(FileType type);

/// The text after the last dot of the file's name. Empty if there is none.
std::string_view suffix_of(std::string_view path);

} // namespace nsap
