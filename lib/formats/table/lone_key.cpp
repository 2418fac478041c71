#include "formats/table/lone_key.h"

#include "address/plain.h"

namespace nsap {

LoneKey likeliest_key(const Cells& cells, bool in_words, size_t skipped, const KeyType& key_type,
                      Cells& words) {
    LoneKey best;
    const auto weigh = [&](std::string_view word, size_t column) {
        const AddressMatch address_match =
            key_type.syntax != nullptr
                ? plain::address_match(PaddedText::in_padded_buffer(word), *key_type.syntax)
                : key_type.address_match(word);
        if (address_match > best.address_match) {
            best = {word, column, address_match, {}};
        } else if (address_match == best.address_match && address_match > AddressMatch::prefix) {
            best.equal = word;
            best.equal_column = column;
        }
    };
    for (size_t column = 0; column < cells.size(); ++column) {
        const auto value = value_of(cells[column]);
        if (!in_words && has_blank(value)) {
            words.clear();
            cut_words(value, key_type, words);
            for (const auto word : words)
                weigh(word, column);
        } else if (column != skipped) {
            weigh(value, column);
        }
    }
    return best;
}

Result<void> settle_key(LoneKey& key, const Cells& cells, bool in_words, const KeyType& key_type) {
    if (!key.equal.empty())
        return Problem{concat(quote(key.text), " and ", quote(key.equal), " could each be the ",
                              key_type.noun,
                              key.equal_column == key.column ? "; give each a row of its own"
                                                             : "; choose with --column")};
    const auto first = value_of(cells[0]);
    if (key.address_match > AddressMatch::prefix &&
        (key.address_match != AddressMatch::damaged_bare ||
         key_type.address_match(first) != AddressMatch::prefix))
        return ok;
    // After a router's ID, as in "show isis database", a number with no dot is no prefix.
    if (key.address_match == AddressMatch::prefix && key.column > 0 && key_type.syntax != nullptr &&
        (contains(key.text, '.') || !identifies_router(first)))
        return Problem{concat(quote(key.text),
                              " is short for an NSAP and not in the first column; if it is the "
                              "prefix meant, give --column ",
                              key.column + 1)};
    if (key.address_match != AddressMatch::prefix || key.column > 0)
        key = {first, 0, key.address_match, {}};
    if (key_type.syntax == nullptr)
        return ok;
    if (starts_pieces(cells, 0, in_words))
        return Problem{concat(quote(spanning(cells.front(), cells.back())), ' ', in_pieces)};
    // In "10,core1,192.168.1.1" the fault is the look-alike; 10 is no prefix.
    const auto look_alike = std::find_if(
        cells.begin(), cells.end(), [](auto cell) { return identifies_router(value_of(cell)); });
    if (key.address_match == AddressMatch::none && !begins_with_afi(first) &&
        look_alike != cells.end())
        key = {value_of(*look_alike),
               static_cast<size_t>(look_alike - cells.begin()),
               key.address_match,
               {}};
    return ok;
}

} // namespace nsap
