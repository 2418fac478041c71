// The lines of "show isis hostname", whatever the vendor.
#pragma once

#include "base/result.h"

namespace nsap::show {

constexpr size_t dotted_id_length = 14; // 1921.6800.1001

/// A system ID, alone or with the rest of a pseudonode or LSP ID.
bool begins_with_system_id(std::string_view word);

/// Whether the line begins with the words of `phrase`, in any letter case and spacing.
bool begins_with_words(std::string_view line, std::string_view phrase);

bool is_host_names_heading(std::string_view line);

/// Whether the line holds the column titles of some other table, which ends this one.
bool is_heading_of_other_table(std::string_view line, bool has_rows);

struct NameRow {
    std::string_view id, name;
    bool is_marked; // by a star, or a level such as L2, as only this table's rows are
};

/// Nothing if the line is not a row.
std::optional<Result<NameRow>> parse_name_row(std::string_view line);

/// Vendors mark the router's own entry with a star, before or after it.
std::string_view without_star(std::string_view word);

} // namespace nsap::show
