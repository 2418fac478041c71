#include "host_queries.h"

#include "claimed_name.h"
#include "dns/host_name.h"
#include "lookup/verify.h"

namespace nsap {
namespace {

Task<HostAnswers> then_verified(const NsapLookup& lookup, Task<HostAnswers> task) {
    HostAnswers found = co_await task;
    co_return co_await verified(lookup, std::move(found));
}

} // namespace

void HostQueries::start(TableReader& table, Query query, Window& window) {
    RowReader& row = table.cells();
    const auto key = row.found_key();
    const bool only_names = options_.forward || options_.name_servers;
    const bool has_address = options_.reverse || keys_.is_address(key);
    query.text = key;
    if (has_address && !only_names)
        return start_reverse(row.filled_key(), table, query, window);

    auto name = has_address ? row.name() : row.name_to_ask(columns_.key.is_given());
    if (!name && has_address) // --forward takes even that as a name
        name = key;
    if (name)
        query.text = *name;
    if (!only_names && keys_.is_no_name(query.text))
        start_reverse(std::string_view(query.text), table, query, window);
    else if (!name || !is_host_name(*name))
        window.add(query.invalid(name ? not_a_host_name(*name) : name.problem()));
    else if (name->starts_with('-'))
        window.add(query.invalid(like_an_option(*name)));
    else
        start_forward(has_address && *name != key ? key : "", query, window);
}

/// `address` is what the row has beside the name, if anything.
void HostQueries::start_forward(std::string_view address, const Query& query,
                                Window& window) const {
    if (options_.name_servers)
        return window.add(finish(query, verified_on_request(lookup_.name_servers(query.text))));
    if (!options_.verify || address.empty())
        return window.add(finish(query, verified_on_request(lookup_.forward(query.text))));
    if (const auto key = keys_.read(address))
        window.add(finish(query, verify_forward(lookup_, {query.text, *key})));
    else
        window.add(query.invalid(key.problem()));
}

void HostQueries::start_reverse(const Result<std::string_view>& text, TableReader& table,
                                const Query& query, Window& window) {
    const auto key = text ? keys_.read(*text) : text.problem();
    if (!key)
        return window.add(query.invalid(key.problem()));
    if (key->kind == HostKey::Kind::address && !is_within(key->parsed.address, options_.within))
        return;
    const auto name = options_.verify ? name_to_verify(table, query, window) : "";
    window.add(finish(query, name.empty() ? verified_on_request(lookup_.find(*key))
                                          : verify_reverse(lookup_, {std::string(name), *key})));
}

/// Under a header, only a column that is known to hold names counts: another may hold sites.
std::string_view HostQueries::name_to_verify(TableReader& table, const Query& query,
                                             Window& window) {
    const Plan& plan = table.plan();
    if (!plan.headings.empty() && !plan.name_is_settled) {
        const Place header = table.header_place();
        if (plan.name != npos && std::exchange(warned_of_, header.file) != header.file)
            window.add({"",
                        "warning: no column is headed as the name, so only the addresses are "
                        "verified; --name-column names one",
                        header});
        return {};
    }
    const auto name = claimed_name(table, key_type_, query.text);
    if (const auto unfit = name.empty() ? unfit_name(table.cells().as_cut(), query.text) : "";
        !unfit.empty())
        window.add(
            {"",
             concat("warning: ", quote(unfit), " is no host name, so only the address is verified"),
             query.place});
    return name;
}

Task<HostAnswers> HostQueries::verified_on_request(Task<HostAnswers> task) const {
    return options_.verify ? then_verified(lookup_, std::move(task)) : std::move(task);
}

Result<std::string> HostQueries::address_text(const HostAnswer& answer) const {
    if (!answer.ip.empty())
        return answer.ip;
    if (answer.bare_id && (options_.records || !options_.selector.empty()))
        return Problem{concat("only the system ID of ", answer.name.shown(),
                              " is known; --area makes a NET of it")};
    if (answer.bare_id) {
        const auto digits = answer.address.digits();
        const auto id =
            options_.format.style == Style::hex ? std::string(digits) : dotted_system_id(digits);
        return options_.format.upper ? upper_case(id) : id;
    }
    ParsedAddress parsed{answer.address};
    Format format = options_.format;
    if (options_.records && format.style != Style::generic)
        format.style = Style::zone;
    auto fit = set_selector(parsed, options_.selector);
    if (fit = fit ? check_style(parsed.address, format.style) : fit; !fit)
        return fit.problem();
    return to_string(parsed.address, format);
}

std::string HostQueries::line(const HostAnswer& answer, const std::string& address) const {
    const bool pointer = answer.type == Type::ptr || answer.type == Type::nsap_ptr;
    if (options_.records) {
        const auto type = answer.type == Type::nsap && options_.format.style == Style::generic
                              ? "TYPE22"
                              : type_name(answer.type);
        return concat((pointer ? answer.pointer_owner : answer.name).with_dot(), '\t',
                      answer.ttl ? concat(*answer.ttl, '\t') : "", options_.record_class, '\t',
                      type, '\t', pointer ? answer.name.with_dot() : address, '\n');
    }
    if (options_.answer_only)
        return concat(pointer ? answer.name.shown() : address, '\n');
    return concat(address, '\t', answer.name.shown(), '\n');
}

Task<Outcome> HostQueries::finish(Query query, Task<HostAnswers> task) const {
    HostAnswers found = co_await task;
    const size_t outside = std::erase_if(found.answers, [this](const HostAnswer& answer) {
        return !is_within(answer.bare_id ? Address() : answer.address, options_.within);
    });
    if (outside > 0 && found.answers.empty() && found.verdict)
        co_return Outcome();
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
