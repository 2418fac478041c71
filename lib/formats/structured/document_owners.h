// Which host each part of a document speaks of.
#pragma once

#include "formats/structured/document_outline.h"

#include <vector>

namespace nsap::document {

struct Owner {
    uint32_t scope = 0; // that gives the name; 0 if none does
    bool by_key = false;
    bool sure = false;     // a plain "name" further in is that of a part
    bool distant = false;  // keys that are not understood lie between
    bool of_group = false; // without a name: it is among hosts or around them, so not the file's
};

/// One for each scope. With `one_host`, the file is known to be a host's own.
std::vector<Owner> find_owners(const Outline& outline, bool one_host);

} // namespace nsap::document
