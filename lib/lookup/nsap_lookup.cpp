#include "lookup/nsap_lookup.h"

#include "address/layout.h"
#include "dns/record.h"

namespace nsap {
namespace {

/// The address as given, then as the DNS stores it.
std::vector<Address> forms_of(const Spelled& spelled) {
    const Address stored = spelled.lacks_selector ? with_selector_added(spelled.address)
                                                  : with_zero_selector(spelled.address);
    if (stored == spelled.address)
        return {stored};
    return {spelled.address, stored};
}

/// A selector is the asker's own business, but a missing one is supplied.
const Address& shown(const Spelled& spelled, const Address& found) {
    return spelled.lacks_selector ? found : spelled.address;
}

std::optional<uint32_t> ttl_of(const StoredHost& host) {
    return host.ttl == StoredHost::no_ttl ? std::nullopt : std::optional(host.ttl);
}

/// Servers rotate their records; sorting makes the output repeatable.
void sort_answers(std::vector<HostAnswer>& answers) {
    const auto key = [](const HostAnswer& a) {
        return std::tuple(a.address.empty(), a.type, a.address.digits(), std::string_view(a.ip));
    };
    std::sort(answers.begin(), answers.end(), [&key](const HostAnswer& a, const HostAnswer& b) {
        return key(a) != key(b) ? key(a) < key(b) : compare_fold(a.name.text(), b.name.text()) < 0;
    });
    answers.erase(std::unique(answers.begin(), answers.end(),
                              [&key](const HostAnswer& a, const HostAnswer& b) {
                                  return key(a) == key(b) && a.name == b.name;
                              }),
                  answers.end());
}

/// Of NSAP, A and AAAA records.
HostAnswers addresses_in(RecordSet set) {
    HostAnswers found{std::move(set.verdict)};
    for (Record& record : set.records) {
        if (record.type != Type::nsap) {
            found.answers.push_back(
                {record.type, {}, std::move(record.owner), record.ttl, ip_text(record.data)});
            continue;
        }
        const auto data = decode_nsap(record.data);
        if (!data)
            return {{Verdict::malformed, "malformed reply: " + data.problem().message}};
        found.answers.push_back({record.type, data->address, std::move(record.owner), record.ttl});
    }
    sort_answers(found.answers);
    return found;
}

} // namespace

HostAnswers NsapLookup::forward_in_files(std::string_view name) const {
    const auto hosts = files_->by_name(name);
    if (!hosts)
        return {{Verdict::invalid, hosts.problem().message}};
    if (hosts->empty())
        return {{Verdict::nxdomain, "not in the hosts files"}};
    HostAnswers found;
    for (const StoredHost* host : *hosts)
        if (host->source != Source::system_id)
            found.answers.push_back(
                {Type::nsap, host->address(), Name::trusted(host->name()), ttl_of(*host)});
    if (found.answers.empty())
        found.verdict = {Verdict::nodata,
                         concat("only its system ID, ",
                                dotted_system_id(hosts->front()->address().digits()),
                                ", is known; --area makes a NET of it")};
    return found;
}

Task<HostAnswers> NsapLookup::forward(std::string name) const {
    if (files_ != nullptr)
        if (auto found = forward_in_files(name); dns_ == nullptr || !found.verdict.not_there())
            co_return std::move(found);
    RecordSet set = co_await search(*dns_, std::move(name), Type::nsap);
    co_return addresses_in(std::move(set));
}

HostAnswers NsapLookup::reverse_in_files(const Spelled& spelled) const {
    HostAnswers found{{Verdict::nxdomain, "not in the hosts files"}};
    if (files_ == nullptr)
        return found;
    const auto forms = forms_of(spelled);
    for (const Address& form : forms) {
        auto hosts = files_->by_address(form);
        if (hosts.empty() && &form == &forms.back() && has_system_id(form))
            hosts = files_->by_system_id(system_id_of(form), true);
        const auto owner = hosts.empty() ? Name() : tree_.name_of(form);
        for (const StoredHost* host : hosts)
            found.answers.push_back({tree_.dialect().pointer, shown(spelled, form),
                                     Name::trusted(host->name()), ttl_of(*host), "",
                                     owner ? *owner : Name()});
        if (!owner)
            return {{Verdict::invalid, owner.problem().message}};
        if (!hosts.empty())
            return {{}, std::move(found.answers)};
    }
    return found;
}

/// RFC 1348 splits the digits where the zone begins, which only --origin can tell us.
Result<std::vector<Name>> NsapLookup::reverse_names(const Address& address) const {
    std::vector<Name> names;
    const auto whole = tree_.name_of(address);
    if (whole)
        names.push_back(*whole);
    if (!tree_.dialect().nibble_labels && !tree_.has_origin())
        for (size_t split = 2; split < address.digits().size(); split += 2)
            if (const auto zone = tree_.with_origin(Address(address.digits().substr(0, split)));
                zone && zone->check(address))
                names.push_back(*zone->name_of(address));
    return names.empty() ? Result<std::vector<Name>>(whole.problem()) : names;
}

Task<RecordSet> NsapLookup::pointers(Address address) const {
    const auto names = reverse_names(address);
    if (!names)
        co_return RecordSet{{Verdict::invalid, names.problem().message}};
    const Type type = tree_.dialect().pointer;
    Verdict verdict;
    for (const Name& name : *names) {
        RecordSet set = co_await fetch(*dns_, name, type);
        if (set.verdict.kind == Verdict::nodata && type == Type::ptr) {
            RecordSet older = co_await fetch(*dns_, name, Type::nsap_ptr);
            if (!older.verdict.not_there())
                set = std::move(older);
        }
        // A server refuses the splits that are not its zone.
        if (!set.verdict.not_there() && set.verdict.kind != Verdict::refused)
            co_return std::move(set);
        verdict.keep_graver(std::move(set.verdict));
    }
    co_return RecordSet{std::move(verdict)};
}

Task<HostAnswers> NsapLookup::reverse(Spelled spelled) const {
    HostAnswers found = reverse_in_files(spelled);
    if (dns_ == nullptr || !found.verdict.not_there())
        co_return std::move(found);
    for (const Address& form : forms_of(spelled)) {
        RecordSet set = co_await pointers(form);
        for (Record& record : set.records)
            found.answers.push_back({record.type, shown(spelled, form), std::move(record.target),
                                     record.ttl, "", std::move(record.owner)});
        found.verdict = std::move(set.verdict);
        if (!found.verdict.not_there())
            break;
    }
    sort_answers(found.answers);
    co_return std::move(found);
}

Task<HostAnswers> NsapLookup::server_addresses(Name server, std::vector<Record> additional) const {
    std::erase_if(additional, [&server](const Record& r) {
        return r.owner != server || r.broken ||
               (r.type != Type::nsap && r.type != Type::a && r.type != Type::aaaa);
    });
    const auto nsaps =
        static_cast<size_t>(std::count_if(additional.begin(), additional.end(),
                                          [](const Record& r) { return r.type == Type::nsap; }));
    std::vector<Type> lacking;
    if (nsaps == 0)
        lacking.push_back(Type::nsap);
    if (nsaps == additional.size())
        lacking.insert(lacking.end(), {Type::a, Type::aaaa});

    Verdict verdict;
    for (const Type type : lacking) {
        RecordSet set = co_await fetch(*dns_, server, type);
        additional.insert(additional.end(), set.records.begin(), set.records.end());
        if (set.verdict.could_not_ask())
            verdict.keep_graver(std::move(set.verdict));
    }
    if (verdict && additional.empty())
        verdict = {Verdict::nodata, "no NSAP or IP address"};
    co_return addresses_in({std::move(verdict), std::move(additional)});
}

Task<HostAnswers> NsapLookup::name_servers(std::string zone) const {
    RecordSet set = co_await search(*dns_, std::move(zone), Type::ns);
    std::sort(set.records.begin(), set.records.end(), [](const Record& a, const Record& b) {
        return compare_fold(a.target.text(), b.target.text()) < 0;
    });
    HostAnswers all{std::move(set.verdict)};
    for (const Record& server : set.records) {
        HostAnswers found = co_await server_addresses(server.target, set.additional);
        all.answers.insert(all.answers.end(), found.answers.begin(), found.answers.end());
        if (!found.verdict)
            found.verdict.reason =
                concat("server ", server.target.shown(), ": ", found.verdict.reason);
        all.verdict.add(found.verdict);
    }
    co_return std::move(all);
}

Task<Verdict> NsapLookup::verify(HostAnswer answer) const {
    const bool was_forward = answer.type == Type::nsap;
    Task<HostAnswers> task =
        was_forward ? reverse({answer.address}) : forward(answer.name.with_dot());
    const HostAnswers back = co_await task;
    const auto agrees = [&](const HostAnswer& other) {
        return was_forward
                   ? other.name == answer.name
                   : with_zero_selector(other.address) == with_zero_selector(answer.address);
    };
    if (std::any_of(back.answers.begin(), back.answers.end(), agrees))
        co_return Verdict();

    const auto text = was_forward ? to_string(answer.address) : std::string(answer.name.shown());
    Verdict verdict = back.verdict;
    if (verdict.could_not_ask()) {
        verdict.reason = concat("cannot verify ", text, ": ", verdict.reason);
        co_return std::move(verdict);
    }
    if (verdict)
        verdict.reason = "it leads to " + (was_forward ? std::string(back.answers[0].name.shown())
                                                       : to_string(back.answers[0].address));
    co_return Verdict{Verdict::mismatch,
                      concat("mismatch: ", text, " does not lead back: ", verdict.reason)};
}

Task<HostAnswers> NsapLookup::verified(HostAnswers found) const {
    HostAnswers kept{std::move(found.verdict)};
    for (HostAnswer& answer : found.answers) {
        Verdict verdict;
        if (answer.ip.empty())
            verdict = co_await verify(answer);
        kept.verdict.add(verdict);
        if (verdict)
            kept.answers.push_back(std::move(answer));
    }
    co_return std::move(kept);
}

} // namespace nsap
