#include "lookup/nsap_lookup.h"

#include "address/layout.h"
#include "dns/record.h"

#include <unordered_set>

namespace nsap {
namespace {

HostAnswers not_in_files() { return {{Verdict::nxdomain, "not in the hosts files"}}; }

/// The address as given, then as the DNS stores it.
std::vector<Address> forms_of(const ParsedAddress& parsed) {
    const Address stored = stored_form(parsed);
    if (stored == parsed.address)
        return {stored};
    return {parsed.address, stored};
}

/// A selector is the asker's own business, but a missing one is supplied.
const Address& shown(const ParsedAddress& parsed, const Address& found) {
    return parsed.lacks_selector ? found : parsed.address;
}

std::optional<uint32_t> ttl_of(const StoredHost& host) {
    return host.ttl == StoredHost::no_ttl ? std::nullopt : std::optional(host.ttl);
}

HostIndex in_input_order(HostsIndex::Hosts hosts) {
    HostIndex sorted(hosts.begin(), hosts.end());
    std::sort(sorted.begin(), sorted.end(), comes_earlier);
    return sorted;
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

std::optional<Name> NsapLookup::in_domain(std::string_view name) const {
    if (!scope_.domain || contains(name, '.'))
        return {};
    auto full = Name::parse(name, &*scope_.domain);
    return full ? std::optional(std::move(*full)) : std::nullopt;
}

Result<HostsIndex::Hosts> NsapLookup::hosts_named(std::string_view name) const {
    if (files_ == nullptr)
        return HostsIndex::Hosts();
    if (const auto full = in_domain(name))
        if (auto hosts = files_->by_name(full->with_dot()); hosts && !hosts->empty())
            return hosts;
    return files_->by_name(name);
}

HostAnswers NsapLookup::forward_answers(HostsIndex::Hosts hosts) {
    if (hosts.empty())
        return not_in_files();
    HostAnswers found;
    for (const HostRef& host : in_input_order(hosts))
        if (!is_bare_id(*host.host))
            found.answers.push_back(
                {Type::nsap, host->address(), Name::trusted(host->name()), ttl_of(*host.host)});
    if (found.answers.empty())
        found.verdict = {Verdict::nodata, concat("only its system ID, ",
                                                 dotted_system_id(hosts[0]->address().digits()),
                                                 ", is known; --area makes a NET of it")};
    return found;
}

HostAnswers NsapLookup::reverse_answers(const ParsedAddress& asked, HostsIndex::Hosts hosts) const {
    if (hosts.empty())
        return not_in_files();
    const Address form = is_bare_id(*hosts[0].host) ? stored_form(asked) : hosts[0]->address();
    const auto owner = tree_.name_of(form);
    if (!owner)
        return {{Verdict::invalid, owner.problem().message}};
    HostAnswers found;
    for (const HostRef& host : in_input_order(hosts))
        found.answers.push_back({tree_.dialect().pointer, shown(asked, form),
                                 Name::trusted(host->name()), ttl_of(*host.host), "", *owner});
    return found;
}

/// In the domain first, and then as the resolver's search list has it.
Task<RecordSet> NsapLookup::find_records(std::string name, Type type) const {
    const auto full = in_domain(name);
    if (!full)
        co_return co_await search(*dns_, std::move(name), type);
    RecordSet first = co_await fetch(*dns_, *full, type);
    if (first.ends_search())
        co_return std::move(first);
    RecordSet second = co_await search(*dns_, std::move(name), type);
    co_return std::move(second.ends_search() ? second : first);
}

Task<HostAnswers> NsapLookup::forward(std::string name) const {
    if (files_ != nullptr) {
        const auto hosts = hosts_named(name);
        if (!hosts)
            co_return HostAnswers{{Verdict::invalid, hosts.problem().message}};
        if (auto found = forward_answers(*hosts); dns_ == nullptr || found.verdict)
            co_return std::move(found);
    }
    RecordSet set = co_await find_records(std::move(name), Type::nsap);
    co_return addresses_in(std::move(set));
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
        if (!may_be_elsewhere(set.verdict))
            co_return std::move(set);
        verdict.keep_graver(std::move(set.verdict));
    }
    co_return RecordSet{verdict};
}

Task<HostAnswers> NsapLookup::reverse_in_dns(ParsedAddress parsed) const {
    HostAnswers found;
    for (const Address& form : forms_of(parsed)) {
        RecordSet set = co_await pointers(form);
        for (Record& record : set.records)
            found.answers.push_back({record.type, shown(parsed, form), std::move(record.target),
                                     record.ttl, "", std::move(record.owner)});
        found.verdict = std::move(set.verdict);
        if (!found.verdict.not_there())
            break;
    }
    sort_answers(found.answers);
    co_return std::move(found);
}

Task<HostAnswers> NsapLookup::reverse(ParsedAddress parsed) const {
    if (files_ != nullptr)
        if (const auto hosts = files_->by_address(parsed); !hosts.empty() || dns_ == nullptr)
            co_return reverse_answers(parsed, hosts);
    co_return co_await reverse_in_dns(parsed);
}

std::optional<ParsedAddress> NsapLookup::net_in_files(const Address& id) const {
    for (const Address& area : scope_.areas) {
        const ParsedAddress net{net_of(area, id.digits())};
        const auto hosts = files_ != nullptr ? files_->by_address(net) : HostsIndex::Hosts();
        // A bare ID would match the first area, whichever it is in.
        if (!hosts.empty() && (scope_.areas.size() == 1 || !is_bare_id(*hosts[0].host)))
            return net;
    }
    return {};
}

Task<HostAnswers> NsapLookup::in_areas(Address id) const {
    if (const auto net = net_in_files(id))
        co_return reverse_answers(*net, files_->by_address(*net));
    if (dns_ == nullptr)
        co_return not_in_files();
    Verdict verdict;
    for (const Address& area : scope_.areas) {
        const ParsedAddress net{net_of(area, id.digits())};
        HostAnswers found = co_await reverse_in_dns(net);
        if (!may_be_elsewhere(found.verdict))
            co_return std::move(found);
        verdict.keep_graver(std::move(found.verdict));
    }
    co_return HostAnswers{verdict};
}

Task<HostAnswers> NsapLookup::by_system_id(Address id) const {
    HostAnswers found = not_in_files();
    if (!scope_.areas.empty())
        found = co_await in_areas(id);
    else if (dns_ != nullptr)
        found.verdict.reason += "; the DNS needs --area";
    const auto hosts = files_ != nullptr ? files_->by_system_id(id.digits()) : HostsIndex::Hosts();
    if (hosts.empty() || !may_be_elsewhere(found.verdict))
        co_return std::move(found);
    co_return id_answers(hosts);
}

/// A bare ID adds nothing to a NET of the same router.
HostAnswers NsapLookup::id_answers(HostsIndex::Hosts hosts) const {
    std::unordered_set<std::string> with_net;
    for (const HostRef& host : hosts)
        if (!is_bare_id(*host.host))
            with_net.insert(lower_case(first_label(host->name())));
    HostAnswers found;
    for (const HostRef& host : in_input_order(hosts)) {
        if (!is_bare_id(*host.host)) {
            const HostAnswers one = reverse_answers({host->address()}, {&host, 1});
            found.answers.insert(found.answers.end(), one.answers.begin(), one.answers.end());
            found.verdict.keep_graver(one.verdict);
        } else if (!with_net.contains(lower_case(first_label(host->name())))) {
            found.answers.push_back({tree_.dialect().pointer,
                                     host->address(),
                                     Name::trusted(host->name()),
                                     {},
                                     "",
                                     {},
                                     true});
        }
    }
    return found;
}

Task<HostAnswers> NsapLookup::find(const HostKey& key) const {
    return key.kind == HostKey::Kind::address   ? reverse(key.parsed)
           : key.kind == HostKey::Kind::in_area ? in_areas(key.parsed.address)
                                                : by_system_id(key.parsed.address);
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
    co_return addresses_in({verdict, additional});
}

Task<HostAnswers> NsapLookup::name_servers(std::string zone) const {
    RecordSet set = co_await find_records(std::move(zone), Type::ns);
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

} // namespace nsap
