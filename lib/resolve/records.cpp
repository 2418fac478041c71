#include "resolve/records.h"

namespace nsap {
namespace {

Verdict malformed(const Name& name, Type type) {
    return {Verdict::malformed,
            concat("the ", type_name(type), " record of ", name.shown(), " is malformed")};
}

/// Follows the aliases in one reply from the end of `chain`, adding to it. Records off the chain
/// do not count. Nothing means that the new end must be asked for.
std::optional<RecordSet> follow(Reply& reply, std::vector<Name>& chain, Type type) {
    const size_t asked = chain.size();
    RecordSet set;
    for (;;) {
        const Record* alias = nullptr;
        for (Record& record : reply.answers) {
            if (record.owner != chain.back() || (record.type != type && record.type != Type::cname))
                continue;
            if (record.broken)
                return RecordSet{malformed(record.owner, record.type)};
            if (record.type == type)
                set.records.push_back(std::move(record));
            else
                alias = &record;
        }
        if (alias == nullptr || !set.records.empty())
            break;
        if (std::find(chain.begin(), chain.end(), alias->target) != chain.end())
            return RecordSet{
                {Verdict::malformed, concat("its aliases form a loop at ", alias->target.shown())}};
        if (chain.size() > most_steps)
            return RecordSet{
                {Verdict::malformed, "its chain of aliases passes the limit of 16 steps"}};
        chain.push_back(alias->target);
    }
    if (reply.rcode == Rcode::noerror && !set.records.empty()) {
        set.additional = std::move(reply.additional);
        return set;
    }
    const auto where =
        chain.size() > 1 ? concat("it is an alias of ", chain.back().shown(), ": ") : "";
    if (reply.rcode == Rcode::nxdomain)
        return RecordSet{{Verdict::nxdomain, where + "no such name (NXDOMAIN)", reply.rcode}};
    if (chain.size() == asked)
        return RecordSet{
            {Verdict::nodata, concat(where, "no ", type_name(type), " record"), reply.rcode}};
    return {};
}

} // namespace

Task<RecordSet> fetch(Resolver& resolver, Name name, Type type) {
    std::vector<Name> chain;
    chain.push_back(std::move(name));
    for (;;) {
        Resolver::Question question(resolver, chain.back(), type);
        Exchange exchange = co_await question;
        if (!exchange.verdict)
            co_return RecordSet{std::move(exchange.verdict)};
        if (auto set = follow(exchange.reply, chain, type))
            co_return std::move(*set);
    }
}

Task<RecordSet> search(Resolver& resolver, std::string text, Type type) {
    Verdict absent;
    for (Name& name : resolver.settings().search.candidates(text)) {
        RecordSet set = co_await fetch(resolver, std::move(name), type);
        if (!set.verdict.not_there())
            co_return std::move(set);
        absent.keep_graver(std::move(set.verdict));
    }
    if (absent)
        absent = {Verdict::invalid, "not a domain name"};
    co_return RecordSet{std::move(absent)};
}

} // namespace nsap
