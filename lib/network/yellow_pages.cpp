#include "network/yellow_pages.h"

#include "address/ip.h"
#include "dns/host_name.h"
#include "network/network.h"

namespace nsap {
namespace {

bool holds_ip_addresses(const Name& type) {
    return is_one_of(type.text(), "IN-ADDR Assigned-network-number");
}

/// An answer has the form VALUE.FROM.TO.ORIGIN. In the short form of section 6.3 it is only VALUE.
std::string_view value_in(const Name& answer, const YellowPages& pages) {
    const std::string inverse = concat(pages.from.text(), '.', pages.to.text());
    for (auto rest = parent_of(answer.text()); !rest.empty(); rest = parent_of(rest))
        if (starts_with_fold(rest, inverse) &&
            (rest.size() == inverse.size() || rest[inverse.size()] == '.'))
            return labels_before(answer.text(), rest);
    return answer.shown();
}

Answers<std::string> values_in(RecordSet set, const YellowPages& pages) {
    Answers<std::string> found{std::move(set.status)};
    for (const Record& record : set.records) {
        const auto value = value_in(record.target, pages);
        const auto in_addr = in_addr_address(record.target);
        if (!holds_ip_addresses(pages.to))
            found.answers.emplace_back(value);
        else if (const auto address = in_addr ? in_addr : read_reversed_octets(value))
            found.answers.push_back(ipv4_text(*address));
        else
            found.status.add({LookupStatus::malformed, concat("the answer ", record.target.shown(),
                                                              " does not hold an IP address")});
    }
    std::ranges::sort(found.answers);
    return found;
}

/// Asks the index, then any tree that a PTR at its top splices in (section 6.3).
Task<RecordSet> ask_index(Resolver& resolver, std::string key, Name index) {
    std::vector<Name> visited;
    for (;;) {
        const auto name = Name::parse(key, &index);
        if (!name)
            co_return RecordSet{{LookupStatus::invalid, name.problem().message}};
        RecordSet set = co_await fetch(resolver, *name, Type::ptr);
        set.is_alias = set.is_alias || !visited.empty();
        if (!set.status.is_absent())
            co_return std::move(set);
        RecordSet splice = co_await fetch(resolver, index, Type::ptr);
        // A server may have only the zone of a spliced tree that holds the key, and refuse its top.
        const bool top_is_refused = splice.status.kind == LookupStatus::refused && !visited.empty();
        if (splice.status.is_absent() || top_is_refused)
            co_return std::move(set);
        if (!splice.status)
            co_return std::move(splice);
        visited.push_back(std::exchange(index, splice.records[0].target));
        if (splice.records.size() > 1)
            co_return RecordSet{
                {LookupStatus::malformed,
                 concat(visited.back().shown(),
                        " splices in more than one tree; it must have only one PTR")}};
        if (std::find(visited.begin(), visited.end(), index) != visited.end() ||
            visited.size() > most_steps)
            co_return RecordSet{
                {LookupStatus::malformed,
                 concat("the spliced trees form a loop, or exceed the limit of 16 steps, at ",
                        index.shown())}};
    }
}

} // namespace

Task<Answers<std::string>> YellowPages::look_up(Resolver& resolver, std::string value) const {
    const auto address = parse_ipv4(value);
    if (holds_ip_addresses(from) && !address)
        co_return Answers<std::string>{
            {LookupStatus::invalid,
             concat("a value of the type ", from.text(), " must be an IPv4 address")}};
    if (!address && !is_host_name(value))
        co_return Answers<std::string>{
            {LookupStatus::invalid, "a value may have only letters, digits, '-', '_' and dots"}};
    if (holds_ip_addresses(from))
        value = reversed_octets(*address);
    if (value.ends_with('.'))
        value.pop_back();

    LookupStatus absent;
    for (const Name& origin : origins) {
        const auto index = Name::parse(concat(to.text(), '.', from.text()), &origin);
        if (!index)
            co_return Answers<std::string>{{LookupStatus::invalid, index.problem().message}};
        RecordSet set = co_await ask_index(resolver, value, *index);
        if (set.ends_search())
            co_return values_in(std::move(set), *this);
        absent.keep_worse(std::move(set.status));
    }
    co_return Answers<std::string>{std::move(absent)};
}

} // namespace nsap
