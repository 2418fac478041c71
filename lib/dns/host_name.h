// Host names as users type them in tables and configurations.
#pragma once

#include "dns/name.h"

namespace nsap {

/// Letters, digits, '-', '_' and dots, within the DNS's lengths, and not an IPv4 address.
bool is_host_name(std::string_view text);
Problem not_a_host_name(std::string_view text);

/// Turns a host name into a full domain name, as --domain asks.
struct Qualifier {
    std::optional<Name> domain;
    bool required = false; // records need full names; listings and lookups do not

    /// A name without a final dot gets the domain, unless it ends in it. Without a domain, a name
    /// with a dot is absolute.
    Result<void> qualify(std::string_view text, Name& out) const;
};

} // namespace nsap
