#include "lookup/verify.h"

#include "address/layout.h"

namespace nsap {
namespace {

constexpr size_t most_reasons = 10;

bool expects_system_id(const ExpectedHost& expected) {
    return expected.address.kind != AddressQuery::Kind::address;
}

LookupStatus mismatch(std::string_view reason) {
    return {LookupStatus::mismatch, concat("mismatch: ", reason)};
}

LookupStatus cannot_verify(std::string_view what, LookupStatus status) {
    status.reason = concat("cannot verify ", what, ": ", status.reason);
    return status;
}

/// A shortcut that avoids listing the name's other addresses, of which there can be thousands.
bool files_confirm(const NsapLookup& lookup, const HostAnswer& answer) {
    if (lookup.files() == nullptr)
        return false;
    const auto hosts = lookup.hosts_named(answer.name.with_dot());
    return hosts && find_any_selector(*hosts, answer.address) != nullptr;
}

/// For a lookup that only has to show one answer, because no answer from the files can agree.
HostIndex first_match(HostsIndex::Matches hosts) { return {hosts[0]}; }

std::string where_it_leads(const HostAnswers& found) {
    if (!found.status)
        return found.status.reason;
    const HostAnswer& first = found.answers[0];
    if (first.bare_id)
        return only_system_id_known(first).reason;
    if (first.type == Type::nsap)
        return "it leads to " + to_string(first.address);
    return concat("it leads to ", first.name.shown());
}

Task<LookupStatus> check_opposite_lookup(const NsapLookup& lookup, const HostAnswer& answer) {
    if (!answer.ip.empty() || answer.bare_id || files_confirm(lookup, answer))
        co_return LookupStatus();
    const bool was_forward = answer.type == Type::nsap;
    Task<HostAnswers> task = was_forward
                                 ? lookup.reverse({AddressQuery::Kind::address, {answer.address}})
                                 : lookup.forward(answer.name.with_dot(), first_match);
    const HostAnswers back = co_await task;
    const auto agrees = [&](const HostAnswer& other) {
        return was_forward
                   ? other.name == answer.name
                   : with_zero_selector(other.address) == with_zero_selector(answer.address);
    };
    if (std::ranges::any_of(back.answers, agrees))
        co_return LookupStatus();

    const auto text = was_forward ? to_string(answer.address) : std::string(answer.name.shown());
    if (back.status.is_server_failure())
        co_return cannot_verify(text, back.status);
    co_return mismatch(concat(text, " does not lead back: ", where_it_leads(back)));
}

/// A name with no domain is the same as any full name that begins with it.
bool is_same_name(std::string_view typed, std::string_view name, const LookupDefaults& defaults) {
    if (typed.ends_with('.'))
        return equal_fold(typed.substr(0, typed.size() - 1), name) ||
               equal_fold(first_label(typed), name);
    return equal_fold(typed, name) || equal_fold(typed, first_label(name)) ||
           equal_fold(first_label(typed), name) ||
           (defaults.domain && equal_fold(concat(typed, '.', defaults.domain->text()), name));
}

/// The names that `typed` may be an alias of. A name with no dot is also tried in the domain of
/// `host`.
Task<Answers<std::string>> resolve_alias(const NsapLookup& lookup, const std::string& typed,
                                         const Name& host) {
    Answers<std::string> targets;
    const auto known = lookup.hosts_named(typed);
    if (known && !known->empty())
        targets.answers.emplace_back(known->front()->name());
    std::vector<std::string> candidates;
    if (!contains(typed, '.') && contains(host.text(), '.'))
        candidates.push_back(concat(typed, '.', parent_of(host.text()), '.'));
    if (targets.answers.empty())
        candidates.push_back(typed);
    for (const std::string& candidate : candidates) {
        HostAnswers found = co_await lookup.forward(candidate, first_match);
        if (!found.answers.empty()) {
            targets.answers.push_back(found.answers[0].name.with_dot());
            break;
        }
        if (found.status.is_server_failure() && !is_absent_or_refused(found.status)) {
            targets.status = std::move(found.status);
            break;
        }
    }
    co_return std::move(targets);
}

/// Verifies the answers and keeps those that `agrees` accepts. Faults in the others are reported.
template <class Test>
Task<HostAnswers> keep_agreeing(const NsapLookup& lookup, HostAnswers found, Test agrees) {
    found = co_await verified(lookup, std::move(found));
    std::erase_if(found.answers, std::not_fn(agrees));
    co_return std::move(found);
}

/// Among the hosts of one name, those with the expected address or system ID. If there are none,
/// any one of them shows the mismatch.
HostIndex with_expected_address(const HostsIndex& files, HostsIndex::Matches named,
                                const ExpectedHost& expected) {
    const ParsedAddress& wanted = expected.address.parsed;
    HostIndex hosts;
    if (expects_system_id(expected)) {
        const StoredHost& first = *named.front().host;
        const auto with_id = files.by_system_id(wanted.address.digits());
        for (const HostRef& host : with_first_label(with_id, first_label(first.name())))
            if (equal_fold(host->name(), first.name()) &&
                is_bare_id(*host.host) == is_bare_id(first))
                hosts.push_back(host);
    } else if (const StoredHost* host = find_any_selector(named, stored_form(wanted))) {
        hosts.push_back({0, host});
    }
    return hosts.empty() ? first_match(named) : hosts;
}

/// Among the hosts of one address or system ID, those that may have the expected name or be the
/// target of that alias. If there are none, any one of them shows the mismatch.
HostIndex with_expected_name(const NsapLookup& lookup, HostsIndex::Matches all,
                             const ExpectedHost& expected) {
    auto hosts = with_first_label(all, first_label(expected.name));
    if (hosts.empty())
        if (const auto named = lookup.hosts_named(expected.name); named && !named->empty())
            hosts = with_first_label(all, first_label(named->front()->name()));
    return hosts.empty() ? first_match(all) : HostIndex(hosts.begin(), hosts.end());
}

bool has_expected_address(const HostAnswer& answer, const ExpectedHost& expected) {
    const ParsedAddress& wanted = expected.address.parsed;
    if (!expects_system_id(expected))
        return !answer.bare_id && with_zero_selector(answer.address) == stored_form(wanted);
    if (answer.bare_id)
        return answer.address == wanted.address;
    return has_system_id(answer.address) && system_id_of(answer.address) == wanted.address.digits();
}

LookupStatus wrong_address(const HostAnswer& answer, const ExpectedHost& expected) {
    const Address& wanted = expected.address.parsed.address;
    if (!expects_system_id(expected) && answer.bare_id)
        return only_system_id_known(answer);
    const auto shown = [](const Address& address, bool is_id) {
        return is_id ? dotted_system_id(address.digits()) : to_string(address);
    };
    return mismatch(concat(answer.bare_id ? "its system ID is " : "its address is ",
                           shown(answer.address, answer.bare_id), ", not ",
                           shown(wanted, expects_system_id(expected))));
}

} // namespace

Task<HostAnswers> verified(const NsapLookup& lookup, HostAnswers found) {
    HostAnswers kept{std::move(found.status)};
    size_t failures = 0;
    for (HostAnswer& answer : found.answers) {
        LookupStatus status = co_await check_opposite_lookup(lookup, answer);
        if (status) {
            kept.answers.push_back(std::move(answer));
            continue;
        }
        if (++failures > most_reasons)
            status.reason.clear();
        kept.status.add(status);
    }
    if (failures > most_reasons)
        kept.status.reason += concat("; and ", failures - most_reasons, " more");
    co_return std::move(kept);
}

Task<bool> has_only_other_addresses(const NsapLookup& lookup, ExpectedHost expected) {
    Task<HostAnswers> task = lookup.forward(expected.name);
    const HostAnswers found = co_await task;
    const auto may_agree = [&expected](const HostAnswer& answer) {
        return has_expected_address(answer, expected) ||
               (answer.bare_id && answer.address.digits() == system_id_of(expected.address.parsed));
    };
    co_return !found.answers.empty() && std::ranges::none_of(found.answers, may_agree);
}

Task<HostAnswers> verify_forward(const NsapLookup& lookup, ExpectedHost expected) {
    const auto filter = [&](HostsIndex::Matches named) {
        return with_expected_address(*lookup.files(), named, expected);
    };
    Task<HostAnswers> task = lookup.forward(expected.name, filter);
    HostAnswers found = co_await task;
    const auto agrees = [&expected](const HostAnswer& answer) {
        return has_expected_address(answer, expected);
    };
    if (found.answers.empty() || std::ranges::any_of(found.answers, agrees))
        co_return co_await keep_agreeing(lookup, std::move(found), agrees);
    co_return HostAnswers{wrong_address(found.answers[0], expected)};
}

Task<HostAnswers> verify_reverse(const NsapLookup& lookup, ExpectedHost expected) {
    const auto filter = [&](HostsIndex::Matches all) {
        return with_expected_name(lookup, all, expected);
    };
    Task<HostAnswers> task = lookup.reverse(expected.address, filter);
    HostAnswers found = co_await task;
    if (found.answers.empty() && is_absent_or_refused(found.status)) {
        // The host is probably in another area, which its own address would show.
        Task<HostAnswers> other_way = lookup.forward(expected.name, first_match);
        const HostAnswers named = co_await other_way;
        if (!named.answers.empty() && !named.answers[0].bare_id)
            found.status.reason += concat("; ", named.answers[0].name.shown(), " has the address ",
                                          to_string(named.answers[0].address));
    }
    if (found.answers.empty())
        co_return std::move(found);

    Answers<std::string> targets;
    const auto agrees = [&](const HostAnswer& answer) {
        const auto names_this_answer = [&](std::string_view name) {
            return is_same_name(name, answer.name.text(), lookup.defaults());
        };
        return names_this_answer(expected.name) ||
               std::ranges::any_of(targets.answers, names_this_answer);
    };
    if (std::ranges::none_of(found.answers, agrees))
        targets = co_await resolve_alias(lookup, expected.name, found.answers[0].name);
    if (std::ranges::any_of(found.answers, agrees))
        co_return co_await keep_agreeing(lookup, std::move(found), agrees);
    if (!targets.status)
        co_return HostAnswers{cannot_verify(expected.name, std::move(targets.status))};
    co_return HostAnswers{
        mismatch(concat("its name is ", found.answers[0].name.shown(), ", not ", expected.name))};
}

} // namespace nsap
