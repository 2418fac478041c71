// One spelling for all the ways to write a path, so that "no" and "delete" match by meaning.
#pragma once

#include "formats/config/rules.h"

namespace nsap {

/// The words in lower case, each followed by a blank. One such path begins with another exactly
/// when it lies inside it.
std::string canonical_path(Words words, const ConfigRules& rules);
/// Appends the word in lower case, and a blank. An address loses its dots.
void append_canonical_word(std::string& path, std::string_view word);

/// For the words after "isis". In "router isis net ...", they do not begin with an instance.
bool begins_with_instance(Words words, const ConfigRules& rules);
/// The name of the configuration group that the words begin with, or nothing.
std::string_view group_named_by(Words words);

} // namespace nsap
