// The data of master-file records, in the form of each RFC that has defined it.
#pragma once

#include "address/spelling.h"
#include "formats/zonefile/master_file.h"

namespace nsap {

enum class NsapForm {
    current,        // 0x and hex digits (RFC 1706)
    bare_hex,       // the same without 0x, as in the draft before RFC 1637
    length_and_hex, // RFC 1348
    generic,        // \# and the octets (RFC 3597)
    generic_strings // \# and the two strings of RFC 1348
};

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

/// Whether the data is in the form of RFC 3597.
bool is_generic(const ZoneRecord& record);
/// `out` may be reused from record to record, which saves clearing it.
Result<void> read_nsap(const ZoneRecord& record, const AddressSyntax& syntax, ZoneNsap& out);
/// The one name of an NS, CNAME, DNAME, PTR or NSAP-PTR record.
Result<void> read_target(const ZoneRecord& record, Name& out);
Result<Soa> read_soa(const ZoneRecord& record);

} // namespace nsap
