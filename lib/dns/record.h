// The data of NSAP and pointer records, on the wire and as master-file text.
#pragma once

#include "dns/dialect.h"
#include "dns/wire.h"

namespace nsap {

struct NsapData {
    Address address;
    bool legacy = false; // in a form older than RFC 1637's
};

/// Type 22: the octets themselves, or RFC 1348's two character-strings.
Result<NsapData> decode_nsap(std::string_view data);
/// Type 23: a name, as BIND has it, or a character-string, as RFC 1348 has it.
std::optional<Name> decode_nsap_ptr(WireReader data);

/// "TYPE<tab>DATA". With `generic`, types 22 and 23 take RFC 3597's form.
std::string nsap_text(const Address& address, const Dialect& dialect, bool generic);
std::string generic_text(Type type, std::string_view data);
/// A whole line, with tabs between its fields.
std::string record_line(std::string_view owner, std::optional<uint32_t> ttl,
                        std::string_view type_and_data);

} // namespace nsap
