// The data of master-file records, in every generation's form and in RFC 3597's.
#pragma once

#include "address/spelling.h"
#include "formats/zonefile/master_file.h"

namespace nsap {

enum class NsapForm { current, bare_hex, length_and_hex, generic, generic_strings };

struct ZoneNsap {
    ParsedAddress parsed;
    NsapForm form = NsapForm::current;
};

struct Soa {
    Name primary, mailbox;
    uint32_t serial = 1;
    uint32_t refresh = 7200;
    uint32_t retry = 900;
    uint32_t expire = 1'209'600;
    uint32_t minimum = 3600;
};

bool is_generic(const ZoneRecord& record);
/// `out` must be newly made.
Result<void> read_nsap(const ZoneRecord& record, const Syntax& syntax, ZoneNsap& out);
/// The one name of an NS, CNAME, DNAME, PTR or NSAP-PTR record.
Result<void> read_target(const ZoneRecord& record, Name& out);
Result<Soa> read_soa(const ZoneRecord& record);

} // namespace nsap
