// The value in a cell, and what kind of thing it seems to be.
#pragma once

#include "base/text.h"
#include "formats/table/key_type.h"

namespace nsap {

// What the headings and cells of tables have in common with the keys and values of documents.

/// The words of a heading or key, in lower case with one blank between them. A word is a run of
/// letters and digits, and a capital after a small letter begins another. "IS-IS" is one word.
std::string split_into_words(std::string_view heading);

/// Whether the value is empty, or is what a database, a spreadsheet or YAML writes for nothing.
inline bool is_empty_value(std::string_view value) {
    return value.empty() || (value.size() <= 4 && is_one_of(value, "NULL None nan n/a - ~ \\N"));
}

/// The part of value_of() that handles a cell with something around its value.
std::string_view unwrap(std::string_view cell);

/// A cell without its blanks, without the quotes and marks that CSV, Markdown and spreadsheets add,
/// and without the selectors of an RFC 1278 presentation address.
inline std::string_view value_of(std::string_view cell) {
    const bool is_bare =
        !cell.empty() && is_letter_or_digit(cell.front()) && is_letter_or_digit(cell.back());
    return is_bare ? cell : unwrap(cell);
}

/// A host name that is not also a number, an address or a date.
bool is_likely_name(std::string_view value, const KeyType& key_type);
/// A host name of digits and hyphens, such as 7750-01, that is no date, address or range of them.
bool is_numbered_name(std::string_view value);
/// A quick test of a name that is not empty. Only those that pass it need is_likely_name().
inline bool may_be_number_or_keyword(std::string_view name) {
    const bool begins_with_hex =
        is_hex(name[0]) && (name.size() < 3 || is_hex(name[1]) || !is_letter(name[1]));
    return begins_with_hex || name == "IN" || name == "NSAP";
}
/// A number, a date, or an IP or MAC address.
bool is_numeric(std::string_view value);
/// An IPv4 or MAC address, or a system, pseudonode or LSP ID.
bool identifies_router(std::string_view value);
/// A short group of hex digits, such as 49, 0001 or 0x49.
bool is_hex_group(std::string_view value);
/// A hex group that may be the start of an NSAP.
bool begins_with_afi(std::string_view value);

/// A warning if `key`, a view of `line`, fills a line of snmpwalk's output and so may continue.
std::optional<std::string> wrapped_value_warning(std::string_view line, std::string_view key);

} // namespace nsap
