// The sorts of line in saved output of "show isis", whatever the vendor.
#pragma once

#include "base/result.h"

#include <optional>
#include <string_view>

namespace nsap::session {

constexpr size_t id_length = 14; // 1921.6800.1001

/// What was typed, if the line is a prompt or a bare "show" command.
std::optional<std::string_view> command_in(std::string_view line);
bool is_hostname_heading(std::string_view line);
/// 1 or 2 for the heading of a link-state database, or 0.
int database_level(std::string_view line);
/// Titles of columns, of whatever table.
bool is_heading(std::string_view line);
/// A system ID, alone or with the rest of a pseudonode or LSP ID.
bool begins_with_id(std::string_view word);

struct NameRow {
    std::string_view id, name;
    bool is_marked; // as only this table's rows are: by a star, or a level such as L2
};
/// Nothing if the line is no row of "show isis hostname".
std::optional<Result<NameRow>> name_row_in(std::string_view line);

struct LspLine {
    std::string_view label; // a system ID, or a name that may be cut short
    std::string_view id;    // if the line has it
    bool is_pseudonode, is_first;
};
/// Nothing unless the line begins an LSP.
std::optional<LspLine> lsp_in(std::string_view line);

} // namespace nsap::session
