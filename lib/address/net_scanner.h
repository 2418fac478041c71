// The one test of what looks like a NET. Format detection, the readers and the audit all use it.
#pragma once

#include <string_view>

namespace nsap {

/// Whether the word begins with one of the AFIs with a binary DSP that networks really use.
bool has_usual_afi(std::string_view word);

/// Whether the word has the shape of a NET, valid or damaged. Hashes, counters, object identifiers
/// and IP addresses do not.
bool looks_like_net(std::string_view word);

/// The first word of the text that looks like a NET, as a view of the text. Empty if there is none.
/// The search is fastest when it is given many lines at once.
std::string_view find_net(std::string_view text);

/// Whether the text has anything like a NET, an area or a system ID, or a word such as "isis" that
/// stands beside one with an unusual shape.
bool may_hold_address(std::string_view text);

/// Removes the text up to the end of the word that find_net() finds, and returns that word.
std::string_view take_net(std::string_view& text);

} // namespace nsap
