#include "formats/table/key_in_line.h"

#include "address/rfc1278.h"

namespace nsap {

KeyInLine find_best_match(const Cells& cells, bool in_words, size_t skipped,
                          const KeyType& key_type, Cells& words) {
    KeyInLine best;
    const auto consider = [&](std::string_view word, size_t column) {
        const AddressMatch match = key_type.address_match(word);
        if (match == AddressMatch::none)
            return;
        // The bar that joins the network addresses of a presentation address also separates cells.
        const bool is_joined = best.address_match != AddressMatch::none &&
                               word.data() == best.text.end() + 1 &&
                               find_address_joint(spanning(best.text, word)) != npos;
        if (is_joined || (match == best.address_match && match > AddressMatch::prefix)) {
            best.tied_text = word;
            best.tied_column = column;
            best.address_match = std::max(best.address_match, match);
        } else if (match > best.address_match) {
            best = {word, column, match};
        }
    };
    for (size_t column = 0; column < cells.size(); ++column) {
        const auto value = value_of(cells[column]);
        if (!in_words && has_blank(value)) {
            words.clear();
            split_words(value, key_type, words);
            for (const auto word : words)
                consider(word, column);
        } else if (column != skipped) {
            consider(value, column);
        }
    }
    return best;
}

Result<void> confirm_key(KeyInLine& key, const Cells& cells, bool in_words,
                         const KeyType& key_type) {
    if (!key.tied_text.empty())
        return Problem{concat(quote(key.text), " and ", quote(key.tied_text), " could each be the ",
                              key_type.noun,
                              key.tied_column == key.column ? "; give each a row of its own"
                                                            : "; choose with --column")};
    const auto first = value_of(cells[0]);
    const bool is_number_after_prefix = key.address_match == AddressMatch::damaged_bare &&
                                        key_type.address_match(first) == AddressMatch::prefix;
    if (key.address_match > AddressMatch::prefix && !is_number_after_prefix)
        return ok;

    const bool is_prefix = key.address_match == AddressMatch::prefix;
    if (is_prefix && key.column > 0 && key_type.syntax != nullptr) {
        // In "show isis database", the undotted number after an LSP ID is a sequence number.
        const bool is_counter = !contains(key.text, '.') && identifies_router(first);
        if (!is_counter)
            return Problem{concat(quote(key.text),
                                  " is short for an NSAP and not in the first column; if it is a "
                                  "prefix, give --column ",
                                  key.column + 1)};
    }
    if (!is_prefix || key.column > 0)
        key = {first, 0, key.address_match};
    if (key_type.syntax == nullptr)
        return ok;
    if (starts_split_address(cells, 0, in_words))
        return Problem{
            concat(quote(spanning(cells.front(), cells.back())), ' ', split_address_fault)};

    // In "10,core1,192.168.1.1" the 10 is a row number, so the error should be about the address.
    const auto look_alike = std::find_if(
        cells.begin(), cells.end(), [](auto cell) { return identifies_router(value_of(cell)); });
    if (key.address_match == AddressMatch::none && !begins_with_afi(first) &&
        look_alike != cells.end())
        key = {value_of(*look_alike), static_cast<size_t>(look_alike - cells.begin())};
    return ok;
}

} // namespace nsap
