// What must change for a record to be in RFC 1706 form. "upgrade" applies it; "check" reports it.
#pragma once

#include "formats/zonefile/master_file.h"

namespace nsap {

/// Stands in where a file to upgrade names no origin, which most edits do not depend on.
constexpr std::string_view unknown_origin = "unknown-origin.invalid";

struct Edit {
    std::string_view old_text; // a view of a token
    std::string new_text;
};

/// The name as it stands under NSAP.INT, if it is under one of the older suffixes.
std::optional<Name> upgraded_name(const Name& name);
/// These append to `edits`, in the order of the text.
Result<void> name_edits(const Token& token, const Name* origin, std::vector<Edit>& edits);
/// With `generic`, NSAP records take RFC 3597's form, whatever form they have.
Result<void> record_edits(const ZoneRecord& record, bool generic, std::vector<Edit>& edits);

} // namespace nsap
