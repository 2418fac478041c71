// What can be said of a file without reading it as any kind.
#pragma once

#include "address/spelling.h"

namespace nsap {

/// Whether the text has anything like an NSAP, an area address or a system ID, valid or not.
/// In a file that has headings or keys, one that announces an address counts too.
bool mentions_address(std::string_view text, const Syntax& syntax, bool has_headings);
/// Nothing but blanks and comments.
bool is_empty_text(std::string_view text);
bool is_xml(std::string_view text);

} // namespace nsap
