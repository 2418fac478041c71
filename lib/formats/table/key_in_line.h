// Finding the key in one line alone, as the filters and lookups do when nothing names its column.
#pragma once

#include "formats/table/cells.h"

namespace nsap {

struct KeyInLine {
    std::string_view text;
    size_t column = 0;
    AddressMatch address_match = AddressMatch::none;
    std::string_view tied_text{}; // another word that matches just as well
    size_t tied_column = 0;
};

/// The word that looks most like a key, outside the column `skipped`. `words` is scratch space.
KeyInLine find_best_match(const Cells& cells, bool in_words, size_t skipped,
                          const KeyType& key_type, Cells& words);
/// Refuses a tie. If the match is weak, takes the first cell, so that a table of prefixes works.
Result<void> confirm_key(KeyInLine& key, const Cells& cells, bool in_words,
                         const KeyType& key_type);

} // namespace nsap
