#include "host_queries.h"

#include "dns/host_name.h"
#include "formats/table/table.h"
#include "io/json.h"
#include "lookup/verify.h"

namespace nsap {
namespace {

/// After one of these the address is a statement's value, and the words before it are keywords.
constexpr std::string_view statement_words = "net net: net-id network-entity address nsap";

std::string_view last_word(std::string_view text) {
    text = trim(text);
    return text.substr(text.find_last_of(" \t:", text.size() - 2) + 1);
}

/// For --verify: the name that the table's last row gives to its address, `key`. It may be empty.
std::string_view expected_name(TableReader& table, const KeyType& key_type, std::string_view key) {
    const auto line = table.clean_text();
    const auto name_in = [key](RowReader& row) {
        const auto name = row.name();
        return name && *name != key ? *name : "";
    };
    if (table.plan().name_is_settled)
        return name_in(table.cells());
    const size_t start = std::min(line.find(key), line.size());
    const auto before = line.substr(0, start);
    if (is_name_map(line))
        return last_word(before);
    if (is_one_of(last_word(before), statement_words))
        return {};

    // If the row fits the table's columns, the name is the one that nsapzone would take.
    RowReader planned(table.plan(), key_type, TableUse::hosts);
    planned.split(line);
    if (const auto same = planned.key(); same && *same == key)
        if (const auto name = name_in(planned); is_likely_name(name, key_type))
            return name;
    if (const auto name = name_in(table.cells()); !name.empty())
        return name;
    // A reverse name is also a valid host name, so the row reader may have taken it for the name.
    auto after = line.substr(std::min(start + key.size(), line.size()));
    const auto next = take_word(after);
    return is_likely_name(next, key_type) ? next : "";
}

/// For a row that names no host: the only other cell, if it seems meant as a name but is invalid.
std::string_view invalid_name(const Cells& cells, std::string_view key) {
    if (cells.size() != 2)
        return {};
    const auto other = value_of(cells[value_of(cells[0]) == key ? 1 : 0]);
    const bool is_words = std::ranges::any_of(other, is_letter) && !is_empty_value(other) &&
                          other.find_first_of(":=") == npos && other.find(key) == npos;
    return is_words && !is_host_name(other) ? other : "";
}

Task<HostAnswers> then_verified(const NsapLookup& lookup, Task<HostAnswers> task) {
    HostAnswers found = co_await task;
    co_return co_await verified(lookup, std::move(found));
}

/// A wrong area is the commonest fault of a host, and "not found" alone would hide it.
Task<HostAnswers> with_hint_of_area(const NsapLookup& lookup, AddressQuery asked,
                                    Task<HostAnswers> task) {
    HostAnswers found = co_await task;
    const Address net = stored_form(asked.parsed);
    if (!found.answers.empty() || !is_absent_or_refused(found.status) || !has_system_id(net))
        co_return std::move(found);
    const auto hosts = lookup.files()->by_system_id(system_id_of(net));
    if (!hosts.empty() && !is_bare_id(*hosts[0].host))
        found.status.reason += concat("; its system ID belongs to ", hosts[0]->name(), " at ",
                                      to_string(hosts[0]->address()));
    co_return std::move(found);
}

Json answer_object(const HostAnswer& answer, const std::string& address) {
    return {{"address", address},
            {"name", answer.name.shown()},
            {"ttl", value_or_null(answer.ttl)},
            {"type", type_name(answer.type)}};
}

/// A name as one cell of text. Whatever could end the cell, or begin a spreadsheet's formula, is
/// written as \DDD, which means the same in a master file.
std::string as_cell(const Name& name) {
    std::string cell;
    for (const std::string& label : name.labels()) {
        cell += cell.empty() ? "" : ".";
        for (const char c : label) {
            if (is_letter_or_digit(c) || c == '_' || (c == '-' && !cell.empty()))
                cell += c;
            else
                cell += decimal_escape(c);
        }
    }
    return cell.empty() ? "." : cell;
}

bool is_pointer(const HostAnswer& answer) {
    return answer.type == Type::ptr || answer.type == Type::nsap_ptr;
}

LookupOutput warning_outcome(Place place, std::string_view message) {
    return {.message = std::string(message), .place = place, .is_warning = true};
}

Task<LookupOutput> warning_of_pair(const NsapLookup& lookup, ExpectedHost pair,
                                   std::string address) {
    Task<bool> task = has_only_other_addresses(lookup, pair);
    const bool disagrees = co_await task;
    if (!disagrees)
        co_return LookupOutput();
    co_return warning_outcome({}, concat(quote(pair.name), " does not have ", quote(address),
                                         "; each operand was verified alone, so to verify a pair, "
                                         "put both in one pair of quotes"));
}

} // namespace

StartLookup HostQueries::starter() {
    return [this](TableReader& table, Query query, LookupQueue& queue) {
        start(table, std::move(query), queue);
    };
}

void HostQueries::start(TableReader& table, Query query, LookupQueue& queue) {
    RowReader& row = table.cells();
    const auto key = row.found_key();
    const bool only_names = options_.forward || options_.name_servers;
    const bool has_address = options_.reverse || parser_.is_address(key);
    query.text = key;
    if (has_address && !only_names) {
        start_reverse(row.filled_key(), table, query, queue);
        return;
    }

    const TablePlan& plan = table.plan();
    const bool asks_name_column = has_address || (only_names && plan.name_is_chosen);
    // With -d the value may be the name of a pair, whose address must not go unchecked.
    const auto other = plan.is_exact && !asks_name_column ? row.planned_name() : "";
    const auto address = has_address ? key : parser_.is_address(other) ? other : "";
    auto name = asks_name_column ? row.name() : row.name_to_ask(columns_.key.is_given());
    // With --forward even an address is taken as a name. A star can make an LSP ID an invalid one.
    if (!name && (has_address || parser_.without_lsp_suffix(key) != key))
        name = key;
    if (name)
        query.text = *name;
    if (!only_names && !may_ask_for_name(table, query, queue))
        return;
    if (!only_names && parser_.is_never_a_name(query.text))
        start_reverse(std::string_view(query.text), table, query, queue);
    else if (name)
        start_forward(*name != address ? address : "", query, queue);
    else
        queue.add(query.invalid(name.problem()));
}

/// For a row with no address. If a column of addresses is named and no column of names is, the word
/// taken for the name may be a neighbour's, whose address would then pass for the row's.
bool HostQueries::may_ask_for_name(TableReader& table, const Query& query, LookupQueue& queue) {
    const TablePlan& plan = table.plan();
    const auto key = table.cells().found_key();
    const bool is_guess = plan.key_is_named && !plan.name_is_settled && query.text != key;
    if (!is_guess && !(plan.is_exact && key.empty()))
        return true;
    const auto fault = concat(quote(trim(table.clean_text())), " has ",
                              key.empty() ? "nothing" : "no NSAP", " in column ", plan.key + 1);
    if (!is_guess || query.line) {
        queue.add(query.invalid({fault}));
        return false;
    }
    queue.add(warning_outcome(
        query.place,
        concat(fault, ", so ", quote(query.text),
               " is taken for its name; choose the column of names with --name-column")));
    return true;
}

/// `address` is what the row has beside the name, if anything.
void HostQueries::start_forward(std::string_view address, const Query& query,
                                LookupQueue& queue) const {
    std::string name(options_.name_servers ? query.text : parser_.without_lsp_suffix(query.text));
    if (!is_host_name(name))
        queue.add(query.invalid(not_a_host_name(query.text)));
    else if (name.starts_with('-'))
        queue.add(query.invalid(option_as_name_problem(query.text)));
    else if (options_.name_servers)
        queue.add(finish(query, verified_on_request(lookup_.name_servers(std::move(name)))));
    else if (!options_.verify || address.empty())
        queue.add(finish(query, verified_on_request(lookup_.forward(std::move(name)))));
    else if (const auto expected = parser_.read(address))
        queue.add(finish(query, verify_forward(lookup_, {std::move(name), *expected})));
    else
        queue.add(query.invalid(expected.problem()));
}

void HostQueries::start_reverse(const Result<std::string_view>& text, TableReader& table,
                                const Query& query, LookupQueue& queue) {
    const auto asked = text ? parser_.read(*text) : text.problem();
    if (!asked) {
        queue.add(query.invalid(asked.problem()));
        return;
    }
    const Address& address = asked->parsed.address;
    if (asked->kind == AddressQuery::Kind::address && !is_within(address, options_.within)) {
        queue.add(query.left_out());
        return;
    }
    if (asked->kind == AddressQuery::Kind::system_id)
        warn_if_duplicate(address, query, queue);
    const auto name = options_.verify ? name_to_verify(table, query, queue) : "";
    Task<HostAnswers> task = name.empty() ? verified_on_request(lookup_.reverse(*asked))
                                          : verify_reverse(lookup_, {std::string(name), *asked});
    if (lookup_.files() != nullptr && asked->kind == AddressQuery::Kind::address)
        queue.add(finish(query, with_hint_of_area(lookup_, *asked, std::move(task))));
    else
        queue.add(finish(query, std::move(task)));
}

void HostQueries::compare_pair(std::string_view first, std::string_view second,
                               LookupQueue& queue) const {
    const auto is_address = [this](std::string_view word) {
        return parser_.is_address(word) || parser_.is_never_a_name(word);
    };
    const auto address = is_address(first) ? first : second;
    const auto name = parser_.without_lsp_suffix(is_address(first) ? second : first);
    if (is_address(first) == is_address(second) || !is_host_name(name) || name.starts_with('-'))
        return;
    if (const auto asked = parser_.read(address))
        queue.add(warning_of_pair(lookup_, {std::string(name), *asked}, std::string(address)));
}

/// The lookup prints every host that has the system ID, unless --area chooses one of them.
void HostQueries::warn_if_duplicate(const Address& id, const Query& query, LookupQueue& queue) {
    const HostsIndex* files = lookup_.files();
    const auto conflict = files != nullptr ? files->duplicate_system_id(id.digits()) : std::nullopt;
    if (!conflict || lookup_.net_in_files(id) ||
        !warned_duplicates_.insert(conflict->second).second)
        return;
    queue.add(warning_outcome(query.place,
                              concat(quote(dotted_system_id(id.digits())), " belongs to both ",
                                     files->describe(*conflict), "; choose an area with --area")));
}

/// Under a header, only a column that is known to hold names counts: another may hold sites.
std::string_view HostQueries::name_to_verify(TableReader& table, const Query& query,
                                             LookupQueue& queue) {
    const TablePlan& plan = table.plan();
    const bool is_new_file = std::exchange(last_file_, query.place.file) != query.place.file;
    if (!plan.headings.empty() && !plan.name_is_settled) {
        if (is_new_file && plan.name != npos)
            queue.add(warning_outcome(table.header_place(),
                                      "no heading marks a column of names, so only the "
                                      "addresses are verified; choose one with --name-column"));
        return {};
    }
    if (is_new_file)
        if (const auto choice = table.name_choice(); choice && !choice->other_candidates.empty())
            queue.add(warning_outcome(query.place, ambiguity_warning(*choice)));
    const auto name = expected_name(table, key_type_, query.text);
    if (name.empty() && plan.name_is_chosen)
        queue.add(
            warning_outcome(query.place, concat("column ", plan.name + 1,
                                                " has no name, so only the address is verified")));
    const auto invalid =
        name.empty() && !plan.is_exact ? invalid_name(table.cells().cells(), query.text) : "";
    if (!invalid.empty())
        queue.add(warning_outcome(
            query.place,
            concat(quote(invalid), " is not a host name, so only the address is verified")));
    return name;
}

Task<HostAnswers> HostQueries::verified_on_request(Task<HostAnswers> task) const {
    return options_.verify ? then_verified(lookup_, std::move(task)) : std::move(task);
}

Result<std::string> HostQueries::address_text(const HostAnswer& answer) const {
    if (!answer.ip.empty())
        return answer.ip;
    if (answer.bare_id && (options_.records || !options_.selector.empty()))
        return Problem{only_system_id_known(answer).reason};
    if (answer.bare_id) {
        const auto digits = answer.address.digits();
        const auto id = options_.format.style == AddressStyle::hex ? std::string(digits)
                                                                   : dotted_system_id(digits);
        return options_.format.upper ? upper_case(id) : id;
    }
    ParsedAddress parsed{answer.address};
    AddressFormat format = options_.format;
    if (options_.records && format.style != AddressStyle::generic)
        format.style = AddressStyle::zone;
    if (const auto set = set_selector(parsed, options_.selector); !set)
        return set.problem();
    if (const auto fits = check_style(parsed.address, format.style); !fits)
        return fits.problem();
    return to_string(parsed.address, format);
}

std::string HostQueries::line(const HostAnswer& answer, const std::string& address) const {
    const bool pointer = is_pointer(answer);
    if (options_.records) {
        const auto type =
            answer.type == Type::nsap && options_.format.style == AddressStyle::generic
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

Task<LookupOutput> HostQueries::finish(Query query, Task<HostAnswers> task) const {
    HostAnswers found = co_await task;
    const size_t outside = std::erase_if(found.answers, [this](const HostAnswer& answer) {
        return !is_within(answer.bare_id ? Address() : answer.address, options_.within);
    });
    if (outside > 0 && found.answers.empty() && found.status)
        co_return query.left_out();
    std::string lines;
    std::vector<Json> objects;
    for (const HostAnswer& answer : found.answers) {
        const auto address = address_text(answer);
        if (!address) {
            found.status.add({LookupStatus::invalid, address.problem().message});
        } else if (query.json) {
            objects.push_back(answer_object(answer, *address));
        } else if (query.line) {
            lines += concat(lines.empty() ? "" : " ",
                            is_pointer(answer) ? as_cell(answer.name) : *address);
        } else {
            lines += line(answer, *address);
        }
    }
    co_return query.outcome(found.status, std::move(lines), objects);
}

} // namespace nsap
