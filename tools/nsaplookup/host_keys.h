// Telling addresses, system IDs and reverse names from host names, and reading them.
#pragma once

#include "lookup/nsap_lookup.h"

namespace nsap {

class HostKeys {
public:
    /// With `allow_short`, an address may be too short for a host's.
    HostKeys(const NsapLookup& lookup, const Syntax& syntax, bool allow_short)
        : lookup_(lookup), syntax_(syntax), allow_short_(allow_short) {}

    /// Whether a row's key is meant as an address, be it a valid one or not.
    bool is_address(std::string_view text) const;
    /// For a word that stands where a name would: 4900, 10.1.1.1 and fe80::1 are none.
    bool is_no_name(std::string_view text) const;
    Result<HostKey> read(std::string_view text) const;

private:
    bool files_know(const Address& id) const;
    std::optional<Result<Address>> as_reverse_name(std::string_view text) const;
    Result<HostKey> of_address(const ParsedAddress& parsed, std::string_view text) const;

    const NsapLookup& lookup_;
    const Syntax& syntax_;
    bool allow_short_;
};

} // namespace nsap
