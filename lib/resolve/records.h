// From a name to its records, through aliases and the search list.
#pragma once

#include "resolve/resolver.h"
#include "resolve/task.h"

namespace nsap {

struct RecordSet {
    LookupStatus status;
    std::vector<Record> records{}; // at least one if the status is success; none is broken
    std::vector<Record> additional{};
    bool is_alias = false; // the failure concerns the target of an alias, not the name itself

    /// A search continues after a name that does not exist or that the server refuses. After any
    /// other failure it stops, because a later match might be the wrong host.
    bool ends_search() const {
        return !status.is_absent() && (status.kind != LookupStatus::refused || is_alias);
    }
};

Task<RecordSet> fetch(Resolver& resolver, Name name, Type type);
/// Tries a host name, as typed, in each domain of the search list. If one domain is refused and
/// the name is in no other, the result is the refusal.
Task<RecordSet> search(Resolver& resolver, std::string text, Type type);

} // namespace nsap
