// What a file's name says: whether the file is data, and the name of a router that gives none.
#pragma once

#include "hosts/validator.h"
#include "io/descriptor.h"

namespace nsap {

// The suffixes which say that a file is not data. nsap-hosts(5) lists them too.

enum class FileType {
    unmarked,
    documentation,
    template_file,
    program,
    drawing,
    log,
    binary,
    domain_name // such as r1.example.org, which may be a backup or be what its suffix says
};

FileType file_type_of(std::string_view path);

/// Whether the name has two or more dots, and its suffix is also a top-level domain. Unless that is
/// "md", the file's type is FileType::domain_name.
bool has_domain_as_suffix(std::string_view path);
inline bool is_script(std::string_view start) { return start.starts_with("#!/"); }
/// Whether a file of this type may be named after a host.
bool may_be_backup(FileType type);

/// The text after the last dot of the file's name. Empty if there is none.
std::string_view suffix_of(std::string_view path);

/// The file's name without its endings, or its folder's where the file has a stock name such as
/// frr.conf. Empty if that is not a host name, for standard input, and for documentation,
/// templates and the like.
std::string name_of_file(std::string_view path);

/// The name of the file that holds `net`, which the validator notes; or nothing, after an error at
/// `net`. `noun` is what the file is: "configuration", "document".
std::optional<std::string> borrow_file_name(Place net, std::string_view noun,
                                            HostValidator& validator);

} // namespace nsap
