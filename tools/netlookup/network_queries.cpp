#include "network_queries.h"

#include "io/json.h"
#include "network/network_lookup.h"
#include "network/network_plan.h"

namespace nsap {
namespace {

Json object_of(const NetworkAnswer& answer, bool full) {
    Json object{{"network", ipv4_text(answer.network)},
                {"length", value_or_null(answer.length)},
                {"name", answer.name.shown()},
                {"ttl", answer.ttl}};
    if (full)
        object["mask"] = answer.subnet_mask ? Json(ipv4_text(*answer.subnet_mask)) : Json();
    return object;
}

std::string line_of(const NetworkAnswer& answer, NetworkOutput output) {
    const auto number = ipv4_text(answer.network);
    const auto name = answer.name.shown();
    if (output.answer_only)
        return concat(answer.length ? name : number, '\n');
    std::string line = number;
    if (answer.length)
        line += concat('/', *answer.length);
    line += concat('\t', name);
    if (output.full && answer.subnet_mask)
        line += concat('\t', ipv4_text(*answer.subnet_mask));
    return line + '\n';
}

Task<LookupOutput> finish(Query query, Task<Answers<NetworkAnswer>> task, NetworkOutput output) {
    const Answers<NetworkAnswer> found = co_await task;
    std::string lines;
    std::vector<Json> objects;
    for (const NetworkAnswer& answer : found.answers) {
        if (query.json)
            objects.push_back(object_of(answer, output.full));
        else
            lines += line_of(answer, output);
    }
    co_return query.outcome(found.status, std::move(lines), objects);
}

Task<LookupOutput> finish(Query query, Task<Answers<std::string>> task, bool answer_only) {
    const Answers<std::string> found = co_await task;
    std::string lines;
    std::vector<Json> objects;
    for (const auto& value : found.answers) {
        lines += concat(answer_only ? "" : query.text + '\t', value, '\n');
        objects.push_back(Json::object({{"value", value}}));
    }
    co_return query.outcome(found.status, std::move(lines), objects);
}

/// A length is allowed and ignored, so that our own output can be read again.
std::optional<uint32_t> address_in(std::string_view text) {
    const bool has_length = contains(text, '/');
    const auto address = parse_ipv4(take_until(text, '/'));
    return !has_length || parse_number(text, 32) ? address : std::nullopt;
}

/// Such text is reported as a bad address, and is never sent to a server as a name.
bool is_meant_as_address(std::string_view text) {
    return is_ipv6(text) || (!text.empty() && text.find_first_not_of("0123456789./") == npos);
}

} // namespace

void look_up_networks(Tool& tool, const LookupOptions& options, NetworkOutput output) {
    const auto by_name = output.full ? full_networks_of_name : networks_of_name;
    const auto resolver = options.resolver.make_resolver(tool.reporter);
    const KeyType key_type = ipv4_key_type();
    run_lookups(tool, options, resolver.get(), key_type,
                [&](TableReader& table, Query query, LookupQueue& queue) {
                    RowReader& row = table.cells();
                    const auto key = row.found_key();
                    const auto name = key_type.address_match(key) == AddressMatch::none
                                          ? row.name_to_ask(options.columns.key.is_given())
                                          : key;
                    query.text = name ? *name : key;
                    if (const auto address = address_in(query.text))
                        queue.add(finish(query, networks_of_address(*resolver, *address), output));
                    else if (is_meant_as_address(query.text))
                        queue.add(query.invalid(
                            {concat(quote(query.text),
                                    " is not an IPv4 address; write four numbers from 0 to 255")}));
                    else if (query.text.starts_with('-'))
                        queue.add(query.invalid(option_as_name_problem(query.text)));
                    else if (name)
                        queue.add(finish(query, by_name(*resolver, query.text), output));
                    else
                        queue.add(query.invalid(name.problem()));
                });
}

void look_up_values(Tool& tool, const LookupOptions& options, const YellowPages& pages,
                    bool answer_only) {
    const auto resolver = options.resolver.make_resolver(tool.reporter);
    run_lookups(tool, options, resolver.get(), value_key_type(),
                [&](TableReader& table, Query query, LookupQueue& queue) {
                    query.text = table.cells().found_key();
                    queue.add(finish(query, pages.look_up(*resolver, query.text), answer_only));
                });
}

void write_network_records(Tool& tool, const LookupOptions& options,
                           const PlanOptions& plan_options) {
    NetworkPlan plan(tool.reporter);
    const auto add_row = [&](TableReader& table, Place place) -> Result<void> {
        const auto network = table.cells().filled_key();
        if (!network)
            return network.problem();
        const auto text = table.cells().name();
        if (!text)
            return text.problem();
        Name name;
        if (auto qualified = plan_options.qualifier.qualify(*text, name); !qualified)
            return qualified;
        return plan.add(*network, table.cells().complement(), name, place);
    };
    const KeyType key_type = network_key_type();
    const TableOptions table_options{options.columns};
    options.inputs.for_each(tool.reporter, {}, [&](LineReader& lines) {
        TableReader table(lines, key_type, table_options);
        for (TableRow row; table.next(row);) {
            if (row.kind != LineKind::data)
                continue;
            if (const auto added = add_row(table, row.place); !added)
                tool.reporter.error(row.place, added.problem().message);
        }
    });
    plan.write(plan_options.organisation, plan_options.ttl, tool.out);
}

} // namespace nsap
