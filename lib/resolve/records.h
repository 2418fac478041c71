// From a name to its records, through aliases and the search list.
#pragma once

#include "resolve/resolver.h"
#include "resolve/task.h"

namespace nsap {

struct RecordSet {
    Verdict verdict;
    std::vector<Record> records{}; // at least one if the verdict is ok; none is broken
    std::vector<Record> additional{};
    bool is_alias = false; // the failure is that of another name, to which the one asked for leads

    /// A search list goes on past a name that is not there, and one that the server does not
    /// serve. After any other failure, a later match might be the wrong host.
    bool ends_search() const {
        return !verdict.not_there() && (verdict.kind != Verdict::refused || is_alias);
    }
};

Task<RecordSet> fetch(Resolver& resolver, Name name, Type type);
/// `text` is a host name as typed. A refusal outweighs an absence under another domain.
Task<RecordSet> search(Resolver& resolver, std::string text, Type type);

} // namespace nsap
