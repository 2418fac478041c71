#include "lookup/nsap_lookup.h"

#include "dns/record.h"

#include <unordered_set>

namespace nsap {
namespace {

HostAnswers not_in_files() { return {{LookupStatus::nxdomain, "not in the hosts files"}}; }

/// The address as given, then as the DNS stores it.
std::vector<Address> forms_of(const ParsedAddress& parsed) {
    const Address stored = stored_form(parsed);
    if (stored == parsed.address)
        return {stored};
    return {parsed.address, stored};
}

/// The answer keeps the selector that was asked for. If there was none, it gets the one found.
const Address& address_to_show(const ParsedAddress& parsed, const Address& found) {
    return parsed.lacks_selector ? found : parsed.address;
}

/// In input order.
HostIndex filtered(HostsIndex::Matches hosts, const MatchFilter& filter) {
    if (!filter || hosts.size() <= 1)
        return in_input_order(hosts);
    return in_input_order(filter(hosts));
}

HostAnswer answer_from(const StoredHost& host, Type type) {
    HostAnswer answer{type, host.address(), Name::trusted(host.name()), host.stated_ttl()};
    answer.bare_id = is_bare_id(host);
    return answer;
}

HostAnswers answers_for_name(HostsIndex::Matches hosts) {
    if (hosts.empty())
        return not_in_files();
    HostAnswers found;
    for (const HostRef& ref : hosts)
        found.answers.push_back(answer_from(*ref.host, Type::nsap));
    return found;
}

/// Servers rotate their records; sorting makes the output repeatable.
void sort_answers(std::vector<HostAnswer>& answers) {
    const auto key = [](const HostAnswer& a) {
        return std::tuple(a.address.empty(), a.type, a.address.digits(), std::string_view(a.ip));
    };
    std::ranges::sort(answers, [&key](const HostAnswer& a, const HostAnswer& b) {
        return key(a) != key(b) ? key(a) < key(b) : compare_fold(a.name.text(), b.name.text()) < 0;
    });
    answers.erase(std::unique(answers.begin(), answers.end(),
                              [&key](const HostAnswer& a, const HostAnswer& b) {
                                  return key(a) == key(b) && a.name == b.name;
                              }),
                  answers.end());
}

/// `set` holds NSAP, A and AAAA records.
HostAnswers addresses_in(RecordSet set) {
    HostAnswers found{std::move(set.status)};
    for (Record& record : set.records) {
        if (record.type != Type::nsap) {
            found.answers.push_back(
                {record.type, {}, std::move(record.owner), record.ttl, ip_text(record.data)});
            continue;
        }
        const auto data = decode_nsap(record.data);
        if (!data)
            return {{LookupStatus::malformed, "malformed reply: " + data.problem().message}};
        found.answers.push_back({record.type, data->address, std::move(record.owner), record.ttl});
    }
    sort_answers(found.answers);
    return found;
}

void add_pointers(std::vector<Record>& records, const Address& address, HostAnswers& found) {
    for (Record& record : records)
        found.answers.push_back({record.type, address, std::move(record.target), record.ttl, "",
                                 std::move(record.owner)});
    sort_answers(found.answers);
}

} // namespace

LookupStatus only_system_id_known(const HostAnswer& bare_id) {
    return {LookupStatus::nodata,
            concat("only the system ID of ", bare_id.name.shown(), " is known (",
                   dotted_system_id(bare_id.address.digits()), "); give its area with --area")};
}

std::optional<Name> NsapLookup::in_domain(std::string_view name) const {
    if (!defaults_.domain || contains(name, '.'))
        return {};
    auto full = Name::parse(name, &*defaults_.domain);
    return full ? std::optional(std::move(*full)) : std::nullopt;
}

Result<HostsIndex::Matches> NsapLookup::hosts_named(std::string_view name) const {
    if (files_ == nullptr)
        return HostsIndex::Matches();
    if (const auto full = in_domain(name))
        if (auto hosts = files_->by_name(full->with_dot()); hosts && !hosts->empty())
            return hosts;
    return files_->by_name(name);
}

HostAnswers NsapLookup::answers_for_address(const ParsedAddress& asked,
                                            HostsIndex::Matches hosts) const {
    if (hosts.empty())
        return not_in_files();
    const Address form = is_bare_id(*hosts[0].host) ? stored_form(asked) : hosts[0]->address();
    const auto owner = tree_.name_of(form);
    if (!owner)
        return {{LookupStatus::invalid, owner.problem().message}};
    HostAnswers found;
    for (const HostRef& host : hosts)
        found.answers.push_back({tree_.dialect().pointer, address_to_show(asked, form),
                                 Name::trusted(host->name()), host->stated_ttl(), "", *owner});
    return found;
}

/// A bare system ID is left out if a NET of the same router is among the hosts.
HostAnswers NsapLookup::answers_for_system_id(HostsIndex::Matches hosts) const {
    std::unordered_set<std::string> with_net;
    for (const HostRef& host : hosts)
        if (!is_bare_id(*host.host))
            with_net.insert(lower_case(first_label(host->name())));
    HostAnswers found;
    for (const HostRef& host : hosts) {
        if (!is_bare_id(*host.host)) {
            const HostAnswers one = answers_for_address({host->address()}, {&host, 1});
            found.answers.insert(found.answers.end(), one.answers.begin(), one.answers.end());
            found.status.keep_worse(one.status);
        } else if (!with_net.contains(lower_case(first_label(host->name())))) {
            found.answers.push_back(answer_from(*host.host, tree_.dialect().pointer));
        }
    }
    return found;
}

/// Tries the name in --domain first, and then in the domains of the resolver's search list.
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

Task<HostAnswers> NsapLookup::forward(std::string name, MatchFilter filter) const {
    const auto hosts = hosts_named(name);
    if (!hosts)
        co_return HostAnswers{{LookupStatus::invalid, hosts.problem().message}};
    const bool files_have_address = !hosts->empty() && !is_bare_id(*hosts->front().host);
    if (dns_ != nullptr && !files_have_address) {
        RecordSet set = co_await find_records(std::move(name), Type::nsap);
        if (hosts->empty() || !is_absent_or_refused(set.status))
            co_return addresses_in(std::move(set));
    }
    co_return answers_for_name(filtered(*hosts, filter));
}

/// RFC 1348 splits the digits where the zone begins. Without --origin, every split is a candidate.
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
        co_return RecordSet{{LookupStatus::invalid, names.problem().message}};
    const Type type = tree_.dialect().pointer;
    LookupStatus status;
    for (const Name& name : *names) {
        RecordSet set = co_await fetch(*dns_, name, type);
        if (set.status.kind == LookupStatus::nodata && type == Type::ptr) {
            RecordSet older = co_await fetch(*dns_, name, Type::nsap_ptr);
            if (!older.status.is_absent())
                set = std::move(older);
        }
        if (!is_absent_or_refused(set.status))
            co_return std::move(set);
        status.keep_worse(std::move(set.status));
    }
    co_return RecordSet{status};
}

Task<HostAnswers> NsapLookup::address_in_dns(ParsedAddress parsed) const {
    HostAnswers found;
    for (const Address& form : forms_of(parsed)) {
        RecordSet set = co_await pointers(form);
        add_pointers(set.records, address_to_show(parsed, form), found);
        found.status = std::move(set.status);
        if (!found.status.is_absent())
            break;
    }
    co_return std::move(found);
}

Task<HostAnswers> NsapLookup::by_address(AddressQuery query, MatchFilter filter) const {
    if (files_ != nullptr)
        if (const auto hosts = files_->by_address(query.parsed); !hosts.empty() || dns_ == nullptr)
            co_return answers_for_address(query.parsed, filtered(hosts, filter));
    HostAnswers found = co_await address_in_dns(query.parsed);
    if (!query.legacy_name || !is_absent_or_refused(found.status))
        co_return std::move(found);

    RecordSet legacy = co_await fetch(*dns_, *query.legacy_name, Type::nsap_ptr);
    if (!is_absent_or_refused(legacy.status)) {
        found.status = std::move(legacy.status);
        add_pointers(legacy.records, query.parsed.address, found);
    }
    co_return std::move(found);
}

std::optional<ParsedAddress> NsapLookup::net_in_files(const Address& id) const {
    for (const Address& area : defaults_.areas) {
        const ParsedAddress net{net_of(area, id.digits())};
        const auto hosts = files_ != nullptr ? files_->by_address(net) : HostsIndex::Matches();
        // A bare system ID matches in every area, so it cannot choose between several.
        if (!hosts.empty() && (defaults_.areas.size() == 1 || !is_bare_id(*hosts[0].host)))
            return net;
    }
    return {};
}

Task<HostAnswers> NsapLookup::in_areas(Address id, MatchFilter filter) const {
    if (const auto net = net_in_files(id))
        co_return answers_for_address(*net, filtered(files_->by_address(*net), filter));
    if (dns_ == nullptr)
        co_return not_in_files();
    LookupStatus status;
    for (const Address& area : defaults_.areas) {
        const ParsedAddress net{net_of(area, id.digits())};
        HostAnswers found = co_await address_in_dns(net);
        if (!is_absent_or_refused(found.status))
            co_return std::move(found);
        status.keep_worse(std::move(found.status));
    }
    co_return HostAnswers{status};
}

Task<HostAnswers> NsapLookup::by_system_id(Address id, MatchFilter filter) const {
    HostAnswers found = not_in_files();
    if (!defaults_.areas.empty())
        found = co_await in_areas(id, filter);
    else if (dns_ != nullptr)
        found.status.reason += "; the DNS needs --area";
    const auto hosts =
        files_ != nullptr ? files_->by_system_id(id.digits()) : HostsIndex::Matches();
    if (hosts.empty() || !is_absent_or_refused(found.status))
        co_return std::move(found);
    co_return answers_for_system_id(filtered(hosts, filter));
}

Task<HostAnswers> NsapLookup::reverse(const AddressQuery& query, MatchFilter filter) const {
    if (query.kind == AddressQuery::Kind::address)
        return by_address(query, std::move(filter));
    if (query.kind == AddressQuery::Kind::derived_id)
        return in_areas(query.parsed.address, std::move(filter));
    return by_system_id(query.parsed.address, std::move(filter));
}

/// Uses the additional section where the server filled it (RFC 1637 section 5.1), and asks for
/// whatever it lacks.
Task<HostAnswers> NsapLookup::server_addresses(Name server, std::vector<Record> additional) const {
    std::erase_if(additional, [&server](const Record& r) {
        return r.owner != server || r.broken ||
               (r.type != Type::nsap && r.type != Type::a && r.type != Type::aaaa);
    });
    const auto nsaps = static_cast<size_t>(
        std::ranges::count_if(additional, [](const Record& r) { return r.type == Type::nsap; }));
    std::vector<Type> missing;
    if (nsaps == 0)
        missing.push_back(Type::nsap);
    if (nsaps == additional.size())
        missing.insert(missing.end(), {Type::a, Type::aaaa});

    LookupStatus status;
    for (const Type type : missing) {
        RecordSet set = co_await fetch(*dns_, server, type);
        additional.insert(additional.end(), set.records.begin(), set.records.end());
        if (set.status.is_server_failure())
            status.keep_worse(std::move(set.status));
    }
    if (status && additional.empty())
        status = {LookupStatus::nodata, "no NSAP or IP address"};
    co_return addresses_in({status, additional});
}

Task<HostAnswers> NsapLookup::name_servers(std::string zone) const {
    RecordSet set = co_await find_records(std::move(zone), Type::ns);
    std::ranges::sort(set.records, [](const Record& a, const Record& b) {
        return compare_fold(a.target.text(), b.target.text()) < 0;
    });
    HostAnswers all{std::move(set.status)};
    for (const Record& server : set.records) {
        HostAnswers found = co_await server_addresses(server.target, set.additional);
        all.answers.insert(all.answers.end(), found.answers.begin(), found.answers.end());
        if (!found.status)
            found.status.reason =
                concat("server ", server.target.shown(), ": ", found.status.reason);
        all.status.add(found.status);
    }
    co_return std::move(all);
}

} // namespace nsap
