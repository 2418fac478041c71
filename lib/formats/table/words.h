// What the headings and cells of tables have in common with the keys and values of documents.
#pragma once

#include "base/text.h"

namespace nsap {

/// The words of a heading or key, in lower case with one blank between them. A word is a run of
/// letters and digits, and a capital after a small letter begins another. "IS-IS" is one word.
std::string split_into_words(std::string_view heading);

/// Whether the value is empty, or is what a database, a spreadsheet or YAML writes for nothing.
inline bool is_empty_value(std::string_view value) {
    return value.empty() || (value.size() <= 4 && is_one_of(value, "NULL None nan n/a - ~ \\N"));
}

} // namespace nsap
