#include "host_queries.h"

#include "address/rfc1278.h"
#include "address/shape.h"
#include "dns/host_name.h"
#include "dns/record.h"

namespace nsap {
namespace {

/// Whether the cell is meant as an address, be it a valid one or not.
bool is_meant_as_address(std::string_view text, Likeness likeness) {
    if (text.empty() || is_rfc1278(text))
        return !text.empty();
    if (likeness == Likeness::none || (is_letter(text[0]) && is_host_name(text)))
        return false;
    const Shape shape(text.substr(starts_with_fold(text, "0x") ? 2 : 0));
    const bool ends_in_digits = contains(text, '.') && all_digits(text.substr(text.rfind('.') + 1));
    return ends_in_digits || !is_host_name(text) ||
           (shape.strays == 0 && (likeness > Likeness::prefix || all_digits(text)));
}

/// For a cell that is all the row offers: 4900, 10.1.1.1 and fe80::1 get the message for addresses.
bool is_no_name(std::string_view text) {
    const auto last = text.substr(text.rfind('.') + 1);
    const Shape shape(text);
    return (!text.empty() && is_digit(text[0]) && all_digits(last)) ||
           (look_alike(text, shape) != LookAlike::none && !is_letter(text[0])) ||
           (contains(text, ':') && shape.strays == 0);
}

} // namespace

void HostQueries::start(TableReader& table, Query query, Window& window) const {
    RowReader& row = table.cells();
    const auto key = row.found_key();
    const bool only_names = options_.forward || options_.name_servers;
    const bool has_address =
        options_.reverse || is_meant_as_address(key, likeness(key, options_.syntax));
    query.text = key;
    if (has_address && !only_names)
        return start_reverse(row.filled_key(), query, window);

    auto name = has_address ? row.name() : row.name_to_ask(columns_.key.is_given());
    if (!name && has_address) // --forward takes even that as a name
        name = key;
    if (name)
        query.text = *name;
    if (!only_names && is_no_name(query.text))
        start_reverse(std::string_view(query.text), query, window);
    else if (!name || !is_host_name(*name))
        window.add(query.invalid(name ? not_a_host_name(*name) : name.problem()));
    else if (options_.name_servers)
        window.add(finish(query, lookup_.name_servers(query.text)));
    else
        window.add(finish(query, lookup_.forward(query.text)));
}

void HostQueries::start_reverse(const Result<std::string_view>& text, const Query& query,
                                Window& window) const {
    const auto spelled = text ? parse_address(*text, options_.syntax) : text.problem();
    if (!spelled)
        return window.add(query.invalid(spelled.problem()));
    const size_t octets = spelled->address.octets() + (spelled->lacks_selector ? 1 : 0);
    if (octets >= shortest_net || options_.reverse)
        return window.add(finish(query, lookup_.reverse(*spelled)));
    constexpr std::string_view fault =
        " is too short for a host's address; -x looks it up all the same";
    window.add(query.invalid({concat(quote(*text), fault)}));
}

Result<std::string> HostQueries::address_text(const HostAnswer& answer) const {
    if (!answer.ip.empty())
        return answer.ip;
    Spelled spelled{answer.address};
    Format format = options_.format;
    if (options_.records && format.style != Style::generic)
        format.style = Style::zone;
    auto fit = set_selector(spelled, options_.selector);
    if (fit = fit ? check_style(spelled.address, format.style) : fit; !fit)
        return fit.problem();
    return to_string(spelled.address, format);
}

std::string HostQueries::line(const HostAnswer& answer, const std::string& address) const {
    const bool pointer = answer.type == Type::ptr || answer.type == Type::nsap_ptr;
    if (options_.records) {
        const auto type = answer.type == Type::nsap && options_.format.style == Style::generic
                              ? "TYPE22"
                              : type_name(answer.type);
        return record_line((pointer ? answer.pointer_owner : answer.name).with_dot(), answer.ttl,
                           concat(type, '\t', pointer ? answer.name.with_dot() : address));
    }
    if (options_.answer_only)
        return concat(pointer ? answer.name.shown() : address, '\n');
    return concat(address, '\t', answer.name.shown(), '\n');
}

Task<Outcome> HostQueries::finish(Query query, Task<HostAnswers> task) const {
    HostAnswers found = co_await task;
    if (options_.verify)
        found = co_await lookup_.verified(std::move(found));
    std::string lines;
    std::vector<JsonObject> objects;
    for (const HostAnswer& answer : found.answers) {
        const auto address = address_text(answer);
        if (!address) {
            found.verdict.add({Verdict::invalid, address.problem().message});
        } else if (query.json) {
            JsonObject& object =
                objects.emplace_back().add("address", *address).add("name", answer.name.shown());
            (answer.ttl ? object.add("ttl", *answer.ttl) : object.add_null("ttl"))
                .add("type", type_name(answer.type));
        } else {
            lines += line(answer, *address);
        }
    }
    co_return query.outcome(found.verdict, std::move(lines), objects);
}

} // namespace nsap
