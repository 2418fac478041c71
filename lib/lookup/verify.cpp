#include "lookup/verify.h"

#include "address/layout.h"

namespace nsap {
namespace {

constexpr size_t most_reasons = 10;

bool is_id(const Claim& claim) { return claim.key.kind != HostKey::Kind::address; }

Verdict mismatch(std::string_view reason) {
    return {Verdict::mismatch, concat("mismatch: ", reason)};
}

Verdict cannot_verify(std::string_view what, Verdict verdict) {
    verdict.reason = concat("cannot verify ", what, ": ", verdict.reason);
    return verdict;
}

/// This does not list the name's other addresses, of which there can be thousands.
bool files_hold(const NsapLookup& lookup, const HostAnswer& answer) {
    if (lookup.files() == nullptr)
        return false;
    const auto hosts = lookup.hosts_named(answer.name.with_dot());
    return hosts && find_any_selector(*hosts, answer.address) != nullptr;
}

Task<Verdict> lead_back(const NsapLookup& lookup, const HostAnswer& answer) {
    if (!answer.ip.empty() || files_hold(lookup, answer))
        co_return Verdict();
    const bool was_forward = answer.type == Type::nsap;
    Task<HostAnswers> task =
        was_forward ? lookup.reverse({answer.address}) : lookup.forward(answer.name.with_dot());
    const HostAnswers back = co_await task;
    const auto agrees = [&](const HostAnswer& other) {
        return was_forward
                   ? other.name == answer.name
                   : with_zero_selector(other.address) == with_zero_selector(answer.address);
    };
    if (std::any_of(back.answers.begin(), back.answers.end(), agrees))
        co_return Verdict();

    const auto text = was_forward ? to_string(answer.address) : std::string(answer.name.shown());
    if (back.verdict.could_not_ask())
        co_return cannot_verify(text, back.verdict);
    std::string reason = back.verdict.reason;
    if (back.verdict)
        reason = "it leads to " + (was_forward ? std::string(back.answers[0].name.shown())
                                               : to_string(back.answers[0].address));
    co_return mismatch(concat(text, " does not lead back: ", reason));
}

/// `claimed` is as it was typed.
bool is_same_name(std::string_view claimed, std::string_view name, const Scope& scope) {
    if (claimed.ends_with('.'))
        return equal_fold(claimed.substr(0, claimed.size() - 1), name) ||
               equal_fold(first_label(claimed), name);
    return equal_fold(claimed, name) || equal_fold(claimed, first_label(name)) ||
           equal_fold(first_label(claimed), name) ||
           (scope.domain && equal_fold(concat(claimed, '.', scope.domain->text()), name));
}

/// The names that `claimed` may be an alias of. A short one is sought beside `host` too.
Task<Found<std::string>> resolve_alias(const NsapLookup& lookup, const std::string& claimed,
                                       const Name& host) {
    Found<std::string> targets;
    const auto known = lookup.hosts_named(claimed);
    if (known && !known->empty())
        targets.answers.emplace_back(known->front()->name());
    std::vector<std::string> candidates;
    if (!contains(claimed, '.') && contains(host.text(), '.'))
        candidates.push_back(concat(claimed, '.', parent_of(host.text()), '.'));
    if (targets.answers.empty())
        candidates.push_back(claimed);
    for (const std::string& candidate : candidates) {
        HostAnswers found = co_await lookup.forward(candidate);
        if (!found.answers.empty()) {
            targets.answers.push_back(found.answers[0].name.with_dot());
            break;
        }
        if (found.verdict.could_not_ask() && !may_be_elsewhere(found.verdict)) {
            targets.verdict = std::move(found.verdict);
            break;
        }
    }
    co_return std::move(targets);
}

/// The answers that `agrees` with, verified; what is wrong with the others is still reported.
template <class Test>
Task<HostAnswers> keep_agreeing(const NsapLookup& lookup, HostAnswers found, Test agrees) {
    found = co_await verified(lookup, std::move(found));
    std::erase_if(found.answers, std::not_fn(agrees));
    co_return std::move(found);
}

/// Those of one name's hosts that have the claimed address or system ID.
HostIndex agreeing_hosts(const HostsIndex& files, HostsIndex::Hosts named, const Claim& claim) {
    if (!is_id(claim)) {
        const StoredHost* host = find_any_selector(named, stored_form(claim.key.parsed));
        return host != nullptr ? HostIndex{{0, host}} : HostIndex();
    }
    const auto name = named.front()->name();
    HostIndex hosts;
    for (const HostRef& host :
         with_first_label(files.by_system_id(claim.key.parsed.address.digits()), first_label(name)))
        if (equal_fold(host->name(), name) && !is_bare_id(*host.host))
            hosts.push_back(host);
    return hosts;
}

// The files may have thousands of answers. These two give those that could agree with the claim,
// or else any one, to show the mismatch.

Task<HostAnswers> forward_candidates(const NsapLookup& lookup, const Claim& claim) {
    if (const auto named = lookup.hosts_named(claim.name); named && !named->empty()) {
        const HostIndex agreeing = agreeing_hosts(*lookup.files(), *named, claim);
        const auto hosts = agreeing.empty() ? named->first(1) : HostsIndex::Hosts(agreeing);
        if (!is_bare_id(*hosts[0].host))
            co_return NsapLookup::forward_answers(hosts);
    }
    co_return co_await lookup.forward(claim.name);
}

Task<HostAnswers> reverse_candidates(const NsapLookup& lookup, const Claim& claim) {
    const ParsedAddress& key = claim.key.parsed;
    const std::optional<ParsedAddress> net = is_id(claim) ? lookup.net_in_files(key.address) : key;
    // With areas, the DNS is asked about them before the files are about the ID alone.
    const bool by_id = lookup.scope().areas.empty() ||
                       (!lookup.has_dns() && claim.key.kind == HostKey::Kind::system_id);
    HostsIndex::Hosts all;
    if (lookup.files() != nullptr && (net || by_id))
        all = net ? lookup.files()->by_address(*net)
                  : lookup.files()->by_system_id(key.address.digits());
    if (all.empty())
        co_return co_await lookup.find(claim.key);
    auto hosts = with_first_label(all, first_label(claim.name));
    if (const auto named = lookup.hosts_named(claim.name);
        hosts.empty() && named && !named->empty())
        hosts = with_first_label(all, first_label(named->front()->name()));
    hosts = hosts.empty() ? all.first(1) : hosts;
    co_return net ? lookup.reverse_answers(*net, hosts) : lookup.id_answers(hosts);
}

} // namespace

Task<HostAnswers> verified(const NsapLookup& lookup, HostAnswers found) {
    HostAnswers kept{std::move(found.verdict)};
    size_t failures = 0;
    for (HostAnswer& answer : found.answers) {
        Verdict verdict = co_await lead_back(lookup, answer);
        if (verdict) {
            kept.answers.push_back(std::move(answer));
            continue;
        }
        if (++failures > most_reasons)
            verdict.reason.clear();
        kept.verdict.add(verdict);
    }
    if (failures > most_reasons)
        kept.verdict.reason += concat("; and ", failures - most_reasons, " more");
    co_return std::move(kept);
}

Task<HostAnswers> verify_forward(const NsapLookup& lookup, Claim claim) {
    HostAnswers found = co_await forward_candidates(lookup, claim);
    const auto agrees = [&claim](const HostAnswer& answer) {
        const Address& address = answer.address;
        return is_id(claim) ? has_system_id(address) &&
                                  system_id_of(address) == claim.key.parsed.address.digits()
                            : with_zero_selector(address) == stored_form(claim.key.parsed);
    };
    if (found.answers.empty() || std::any_of(found.answers.begin(), found.answers.end(), agrees))
        co_return co_await keep_agreeing(lookup, std::move(found), agrees);
    const Address& claimed = claim.key.parsed.address;
    co_return HostAnswers{
        mismatch(concat("its address is ", to_string(found.answers[0].address), ", not ",
                        is_id(claim) ? dotted_system_id(claimed.digits()) : to_string(claimed)))};
}

Task<HostAnswers> verify_reverse(const NsapLookup& lookup, Claim claim) {
    HostAnswers found = co_await reverse_candidates(lookup, claim);
    if (found.answers.empty())
        co_return std::move(found);

    Found<std::string> targets;
    const auto agrees = [&](const HostAnswer& answer) {
        const auto is_it = [&](std::string_view name) {
            return is_same_name(name, answer.name.text(), lookup.scope());
        };
        return is_it(claim.name) ||
               std::any_of(targets.answers.begin(), targets.answers.end(), is_it);
    };
    if (std::none_of(found.answers.begin(), found.answers.end(), agrees))
        targets = co_await resolve_alias(lookup, claim.name, found.answers[0].name);
    if (std::any_of(found.answers.begin(), found.answers.end(), agrees))
        co_return co_await keep_agreeing(lookup, std::move(found), agrees);
    if (!targets.verdict)
        co_return HostAnswers{cannot_verify(claim.name, std::move(targets.verdict))};
    co_return HostAnswers{
        mismatch(concat("its name is ", found.answers[0].name.shown(), ", not ", claim.name))};
}

} // namespace nsap
