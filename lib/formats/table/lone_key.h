// Finding the key in one line alone, as the filters and the lookups do where no header names it.
#pragma once

#include "formats/table/cells.h"

namespace nsap {

struct LoneKey {
    std::string_view text;
    size_t column = 0;
    AddressMatch address_match = AddressMatch::none;
    std::string_view equal; // another word that is just as likely
    size_t equal_column = 0;
};

/// The likeliest word outside the column `skipped`. `words` is scratch space.
LoneKey likeliest_key(const Cells& cells, bool in_words, size_t skipped, const KeyType& key_type,
                      Cells& words);
/// Refuses a tie, and falls back on the first cell, so that a table of prefixes works.
Result<void> settle_key(LoneKey& key, const Cells& cells, bool in_words, const KeyType& key_type);

} // namespace nsap
