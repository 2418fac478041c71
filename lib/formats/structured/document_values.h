// What a scalar of a document looks like, whatever its key promises.
#pragma once

#include "formats/structured/document_keys.h"

namespace nsap::document {

/// A null in any of its spellings, or a truth value.
bool is_empty(std::string_view text);
/// An address or a network, of either version.
bool is_ip(std::string_view text);
/// Whether the word has the shape of a NET, whole or damaged. Stricter than for configurations,
/// since data is full of hashes, counters and coordinates.
bool is_like_net(std::string_view word);
/// The first such word.
std::string_view first_net(std::string_view text);
/// Whether the text, which is not empty, is what its key would have it be, and not a namesake such
/// as an IP network or an OSPF area.
bool bears_out(Gives gives, std::string_view text, bool isis);

} // namespace nsap::document
