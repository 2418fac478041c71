// Which area addresses go with which system IDs, in a document that gives them apart.
#pragma once

#include "formats/structured/document_owners.h"

#include <map>

namespace nsap::document {

/// Facts go by their places in the outline.
struct Pairs {
    std::map<uint32_t, std::vector<uint32_t>> areas_of_id; // of each ID that counts; may be empty
    std::vector<bool> paired;                              // of each area
    bool inherited = false;                                // a host has its group's area
};

Pairs find_pairs(const Outline& outline, const std::vector<Owner>& owners);

} // namespace nsap::document
