// The one rule for when two hosts may not have the same system ID. "nsapzone check" reports such
// hosts as duplicate-system-id, and nsaplookup gives their system ID no name.
#pragma once

#include "hosts/host_list.h"

#include <functional>

namespace nsap {

/// Whether the host's address is a NET, which has a system ID. What a router uses as its NET has
/// one whatever its AFI.
bool holds_system_id(const StoredHost& host);

/// Whether `name` is `full` or its first labels, as "core1" and "core1.lon" are for
/// "core1.lon.example.net".
bool is_abbreviation_of(std::string_view name, std::string_view full);

struct DuplicateSystemId {
    const StoredHost* earlier;
    const StoredHost* later;
};

/// Tells whether the names of two hosts belong to one machine.
using SameHostTest = std::function<bool(const StoredHost&, const StoredHost&)>;

/// `nets` all hold the same system ID, and are in input order. A host is a duplicate if an earlier
/// one has another name and another area. Two ATN addresses in different routing domains never
/// are, because aircraft share a system ID and differ in the ARS field.
std::vector<DuplicateSystemId> find_duplicate_system_ids(std::span<const HostRef> nets,
                                                         const SameHostTest& same_host);

} // namespace nsap
