// From a row to a question about a host, and from its answers to nsaplookup's output.
#pragma once

#include "cli/lookups.h"
#include "query_parser.h"

#include <unordered_set>

namespace nsap {

struct HostQueryOptions {
    AddressSyntax syntax;
    AddressFormat format;
    std::string selector;
    std::vector<Address> within;
    std::string record_class = "IN";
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
        : lookup_(lookup), options_(options), parser_(lookup, options.syntax, options.reverse),
          columns_(columns) {}

    const QueryParser& parser() const { return parser_; }
    const KeyType& key_type() const { return key_type_; }
    /// The result refers to this object.
    StartLookup starter();
    /// For two operands of --verify: warns if they are a name and an address that do not agree.
    void compare_pair(std::string_view first, std::string_view second, LookupQueue& queue) const;

private:
    void start(TableReader& table, Query query, LookupQueue& queue);
    void start_reverse(const Result<std::string_view>& text, TableReader& table, const Query& query,
                       LookupQueue& queue);
    static bool may_ask_for_name(TableReader& table, const Query& query, LookupQueue& queue);
    void start_forward(std::string_view address, const Query& query, LookupQueue& queue) const;
    std::string_view name_to_verify(TableReader& table, const Query& query, LookupQueue& queue);
    void warn_if_duplicate(const Address& id, const Query& query, LookupQueue& queue);
    Task<HostAnswers> verified_on_request(Task<HostAnswers> task) const;
    Task<LookupOutput> finish(Query query, Task<HostAnswers> task) const;
    Result<std::string> address_text(const HostAnswer& answer) const;
    std::string line(const HostAnswer& answer, const std::string& address) const;

    const NsapLookup& lookup_;
    const HostQueryOptions& options_;
    QueryParser parser_;
    KeyType key_type_ = nsap_key_type(options_.syntax);
    const Columns& columns_;
    std::string_view last_file_; // so that each file gets one warning about its name column
    std::unordered_set<const StoredHost*> warned_duplicates_;
};

} // namespace nsap
