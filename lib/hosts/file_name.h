// The name that a file lends to a router that gives none.
#pragma once

#include "hosts/validator.h"

namespace nsap {

/// The file's name without its endings, or its folder's where the file has a stock name such as
/// frr.conf. Empty if that is not a host name, for standard input, and for documentation,
/// templates and the like.
std::string name_of_file(std::string_view path);

/// The name of the file that holds `net`, with a notice; or nothing, after an error at `net`.
/// `noun` is what the file is: "configuration", "document".
std::optional<std::string> borrow_file_name(Place net, std::string_view noun,
                                            HostValidator& validator);

} // namespace nsap
