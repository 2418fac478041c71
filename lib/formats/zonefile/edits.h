// What must change for a record to be in RFC 1706 form. "upgrade" applies it; "check" reports it.
#pragma once

#include "formats/zonefile/master_file.h"

namespace nsap {

/// The origin of a file that names none. Most edits do not depend on the origin.
constexpr std::string_view unknown_origin = "unknown-origin.invalid";

struct Edit {
    std::string_view old_text; // a view of a token
    std::string new_text;
};

/// The same name under NSAP.INT, if it is under one of the older suffixes.
std::optional<Name> upgraded_name(const Name& name);
/// This and record_edits() append to `edits`, in the order of the text.
Result<void> name_edits(const Token& token, const Name* origin, std::vector<Edit>& edits);
/// With `generic`, NSAP records take RFC 3597's form, whatever form they have.
Result<void> record_edits(const ZoneRecord& record, bool generic, std::vector<Edit>& edits);

} // namespace nsap
