#include "resolve/records.h"

namespace nsap {
namespace {

LookupStatus malformed(const Name& name, Type type) {
    return {LookupStatus::malformed,
            concat("the ", type_name(type), " record of ", name.shown(), " is malformed")};
}

/// The CNAME of a name, or else the highest DNAME above it (RFC 6672 section 3.4).
const Record* alias_for(const Name& name, const std::vector<Record>& records) {
    const Record* dname = nullptr;
    for (const Record& record : records) {
        if (record.type == Type::cname && record.owner == name)
            return &record;
        if (record.type == Type::dname && record.owner != name && name.is_under(record.owner) &&
            (dname == nullptr || dname->owner.is_under(record.owner)))
            dname = &record;
    }
    return dname;
}

/// Adds the name to which `alias` leads from the end of `chain`.
LookupStatus extend(std::vector<Name>& chain, const Record& alias) {
    if (alias.broken)
        return malformed(alias.owner, alias.type);
    auto target =
        alias.type == Type::cname
            ? alias.target
            : Name::parse(labels_before(chain.back().text(), alias.owner.text()), &alias.target);
    if (!target)
        return {LookupStatus::malformed,
                concat("the DNAME of ", alias.owner.shown(), " makes the name too long")};
    if (std::find(chain.begin(), chain.end(), *target) != chain.end())
        return {LookupStatus::malformed, concat("its aliases form a loop at ", target->shown())};
    if (chain.size() > most_steps)
        return {LookupStatus::malformed,
                "its chain of aliases is longer than the limit of 16 steps"};
    chain.push_back(std::move(*target));
    return {};
}

/// Follows the aliases in one reply from the end of `chain`, adding to it. Records off the chain
/// do not count. Returns nothing if the new end of the chain must be asked for.
std::optional<RecordSet> follow(Reply& reply, std::vector<Name>& chain, Type type) {
    const size_t asked = chain.size();
    RecordSet set;
    for (;;) {
        for (Record& record : reply.answers) {
            if (record.type != type || record.owner != chain.back())
                continue;
            if (record.broken)
                return RecordSet{malformed(record.owner, record.type)};
            set.records.push_back(std::move(record));
        }
        const Record* alias =
            set.records.empty() ? alias_for(chain.back(), reply.answers) : nullptr;
        if (alias == nullptr)
            break;
        if (LookupStatus status = extend(chain, *alias); !status)
            return RecordSet{std::move(status)};
    }
    if (reply.rcode == Rcode::noerror && !set.records.empty()) {
        set.additional = std::move(reply.additional);
        return set;
    }
    const auto where =
        chain.size() > 1 ? concat("it is an alias of ", chain.back().shown(), ": ") : "";
    if (reply.rcode == Rcode::nxdomain)
        return RecordSet{{LookupStatus::nxdomain, where + "no such name (NXDOMAIN)", reply.rcode}};
    if (chain.size() == asked)
        return RecordSet{
            {LookupStatus::nodata, concat(where, "no ", type_name(type), " record"), reply.rcode}};
    return {};
}

} // namespace

Task<RecordSet> fetch(Resolver& resolver, Name name, Type type) {
    std::vector<Name> chain;
    chain.push_back(std::move(name));
    for (;;) {
        Resolver::Question question(resolver, chain.back(), type);
        QueryResult exchange = co_await question;
        if (!exchange.status)
            co_return RecordSet{std::move(exchange.status), {}, {}, chain.size() > 1};
        if (auto set = follow(exchange.reply, chain, type))
            co_return std::move(*set);
    }
}

Task<RecordSet> search(Resolver& resolver, std::string text, Type type) {
    LookupStatus absent;
    for (Name& name : resolver.settings().search.candidates(text)) {
        RecordSet set = co_await fetch(resolver, std::move(name), type);
        if (set.ends_search())
            co_return std::move(set);
        absent.keep_worse(std::move(set.status));
    }
    if (absent)
        co_return RecordSet{{LookupStatus::invalid, "not a valid domain name"}};
    co_return RecordSet{std::move(absent)};
}

} // namespace nsap
