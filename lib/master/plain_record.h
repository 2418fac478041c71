// The short path through a master file, for the lines that large zones consist of:
//
//     [OWNER] [SECONDS] [IN] NSAP 0xHEX
//     [OWNER] [SECONDS] [IN] A|AAAA ADDRESS
//
// A property test holds it to the results of the general path.
#pragma once

#include "address/spelling.h"
#include "dns/type.h"

namespace nsap {

struct PlainRecord {
    std::string_view owner; // empty if it is inherited
    std::optional<uint32_t> ttl;
    Type type{};
    Spelled spelled;
};

/// Returns the start of the next line, or null for any other line. The text ends with a NUL, and
/// plain::reach bytes after that can be read.
const char* read_plain_record(const char* text, PlainRecord& record);

} // namespace nsap
