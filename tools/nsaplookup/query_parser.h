// Telling addresses, system IDs and reverse names from host names, and reading them.
#pragma once

#include "lookup/nsap_lookup.h"

namespace nsap {

/// Whether the text is a system, pseudonode or LSP ID.
bool is_system_id_text(std::string_view text);

class QueryParser {
public:
    /// With `allow_short`, an address may be too short for a host's.
    QueryParser(const NsapLookup& lookup, const AddressSyntax& syntax, bool allow_short)
        : lookup_(lookup), syntax_(syntax), allow_short_(allow_short) {}

    /// Whether a row's key is meant as an address, even if it is not a valid one.
    bool is_address(std::string_view text) const;
    /// Whether a word in the place of a name cannot be one, as 4900, 10.1.1.1 and fe80::1 cannot.
    bool is_never_a_name(std::string_view text) const;
    Result<AddressQuery> read(std::string_view text) const;
    /// The host's name in an LSP ID such as core2.00-00. Any other text is returned as it is.
    std::string_view without_lsp_suffix(std::string_view text) const;
    bool files_have_name(std::string_view name) const;

private:
    bool files_have_system_id(const Address& id) const;
    bool files_have_address(const ParsedAddress& parsed) const;
    bool is_known_short_address(std::string_view text) const;
    std::optional<Name> legacy_name(std::string_view text, const Address& address) const;
    std::optional<Result<Address>> as_reverse_name(std::string_view text) const;
    Result<AddressQuery> address_query(const ParsedAddress& parsed, std::string_view text) const;

    const NsapLookup& lookup_;
    const AddressSyntax& syntax_;
    bool allow_short_;
};

} // namespace nsap
