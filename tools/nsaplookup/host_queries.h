// From a row to a question about a host, and from its answers to nsaplookup's output.
#pragma once

#include "cli/lookups.h"
#include "lookup/nsap_lookup.h"

namespace nsap {

struct HostQueryOptions {
    Syntax syntax;
    Format format;
    std::string selector;
    bool reverse = false;
    bool forward = false;
    bool name_servers = false;
    bool verify = false;
    bool answer_only = false;
    bool records = false;
};

class HostQueries {
public:
    HostQueries(const NsapLookup& lookup, const HostQueryOptions& options, const Columns& columns)
        : lookup_(lookup), options_(options), columns_(columns) {}

    void start(TableReader& table, Query query, Window& window) const;

private:
    void start_reverse(const Result<std::string_view>& text, const Query& query,
                       Window& window) const;
    Task<Outcome> finish(Query query, Task<HostAnswers> task) const;
    Result<std::string> address_text(const HostAnswer& answer) const;
    std::string line(const HostAnswer& answer, const std::string& address) const;

    const NsapLookup& lookup_;
    const HostQueryOptions& options_;
    const Columns& columns_;
};

} // namespace nsap
