// From a name to its records, through aliases and the search list.
#pragma once

#include "resolve/resolver.h"
#include "resolve/task.h"

namespace nsap {

struct RecordSet {
    Verdict verdict;
    std::vector<Record> records{}; // at least one if the verdict is ok; none is broken
    std::vector<Record> additional{};
};

Task<RecordSet> fetch(Resolver& resolver, Name name, Type type);
/// `text` is a host name as typed. The search stops at a failure: a later match might be another
/// host.
Task<RecordSet> search(Resolver& resolver, std::string text, Type type);

} // namespace nsap
