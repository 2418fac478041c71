#include "formats/table/table_hosts.h"

#include "address/layout.h"
#include "address/shape.h"
#include "formats/table/separator.h"
#include "hosts/file_name.h"

namespace nsap {
namespace {

std::string column_text(const Plan& plan, size_t column) {
    return concat("column ", column + 1,
                  column < plan.headings.size() ? concat(" (", plan.headings[column], ')') : "");
}

std::string header_text(const Plan& plan) {
    std::string text;
    for (const auto& heading : plan.headings)
        text += concat(heading, plan.dialect->separator);
    return quote(text.substr(0, text.size() - 1));
}

/// A row of units or totals, with nothing in the address's column.
bool is_about_no_host(RowReader& cells) {
    const auto name = cells.planned_name();
    return (name.empty() || is_one_of(name, "Total Totals Total: Sum")) && !cells.has_key_cell();
}

} // namespace

Result<void> HostRows::admit(Place place) {
    if (is_name_map(table_.clean_text()))
        return admit_name_map(place);
    if (!std::exchange(started_, true) || has_given_up())
        if (auto sure = start(); !sure)
            return sure;
    return table_.plan().named_by_files ? admit_grep_line(place) : admit_cells(place);
}

Result<void> HostRows::start() {
    const Plan& plan = table_.plan();
    if (plan.rival != npos)
        return Problem{concat(column_text(plan, plan.key), " and ", column_text(plan, plan.rival),
                              " could each be the NSAP; choose with --column")};
    if (!plan.headings.empty() && plan.name != npos && !plan.name_is_settled)
        validator_.reporter().warning(
            table_.header_place(),
            concat("the header ", header_text(plan), " names no column of host names; taking ",
                   column_text(plan, plan.name), ", unless --name-column gives another"));
    return ok;
}

Result<void> HostRows::admit_cells(Place place) {
    RowReader& cells = table_.cells();
    const auto key = cells.key();
    if (!key)
        return key.problem();
    if (key->empty()) {
        if (!skip_empty_ && (table_.plan().name == npos || !is_about_no_host(cells)))
            return Problem{cells.filled_key().problem().message +
                           "; --skip-empty passes over such rows"};
        ++skipped_;
        return ok;
    }
    const auto parsed =
        table_.plan().partner == npos
            ? parse_padded(PaddedText::in_padded_buffer(*key), validator_.options().syntax)
            : address_in_area(*key, place);
    if (!parsed)
        return parsed.problem();
    const auto name = cells.name();
    if (!name)
        return name.problem();
    if (parsed->address.octets() < shortest_net)
        if (auto meant = check_short(*key, parsed->address, place); !meant)
            return meant;
    if (table_.plan().partner == npos && !validator_.options().syntax.area)
        validator_.warn_if_doubtful(*key, place);
    if (cells.may_be_shifted())
        validator_.reporter().warning(place, concat("this row has fewer cells than the others; is ",
                                                    quote(*name), " its name?"));
    auto done = validator_.add(*parsed, *name, place, Source::table);
    if (validator_.sink().wants_aliases() && table_.plan().has_aliases)
        for (const auto alias : cells.aliases())
            done = done ? validator_.add_alias(alias, place) : done;
    return done;
}

Result<ParsedAddress> HostRows::address_in_area(std::string_view key, Place place) {
    Syntax syntax = validator_.options().syntax;
    const auto text = table_.cells().partner();
    const auto area = parse_area(text);
    if (syntax.area && area && *area != *syntax.area)
        validator_.reporter().warning(place, concat("--area ", to_string(*syntax.area),
                                                    " replaces this row's area, ", quote(text)));
    if (!syntax.area && !area)
        return text.empty() ? Problem{concat(quote(key), " has no area beside it")}
                            : area.problem();
    syntax.area = syntax.area ? syntax.area : *area;
    auto parsed = parse_address(key, syntax);
    if (parsed && !has_system_id(parsed->address) && parsed->address.octets() < shortest_net)
        return Problem{concat(quote(key), " is not a system ID or an IPv4 loopback")};
    return parsed;
}

/// Among whole addresses, a short one is a total or a stump, unless it is some row's area.
Result<void> HostRows::check_short(std::string_view key, const Address& address,
                                   Place place) const {
    const Plan& plan = table_.plan();
    if (!plan.has_whole_addresses || address.marked_as_prefix() ||
        std::count(plan.areas.begin(), plan.areas.end(), address.digits()) > 0)
        return ok;
    const auto message =
        concat(quote(key), " has ", counted(address.octets(), "octet", "octets"),
               " among whole addresses; if it is a prefix, add /", 8 * address.octets());
    if (!contains(key, '.') && !starts_with_fold(key, "0x") && !contains(key, '+'))
        return Problem{message};
    validator_.reporter().warning(place, message);
    return ok;
}

Result<void> HostRows::admit_name_map(Place place) {
    auto rest = table_.clean_text();
    if (equal_fold(take_word(rest), "no"))
        return ok;
    take_word(rest);
    const auto name = take_word(rest);
    Cells words;
    cut_words(rest.substr(0, rest.find('!')), nsap_key_type(validator_.options().syntax), words);
    if (words.size() != 1)
        return Problem{concat(quote(trim(table_.clean_text())), " is not clns host NAME ADDRESS")};
    return validator_.add(words[0], name, place, Source::table);
}

Result<void> HostRows::admit_grep_line(Place place) {
    auto rest = table_.clean_text();
    const auto name = name_of_file(file_before_colon(rest));
    if (name.empty())
        return Problem{
            concat(quote(rest), " does not begin with a file's name that can be a host's")};
    take_until(rest, ':');
    if (const size_t colon = rest.find(':'); colon != npos && all_digits(rest.substr(0, colon)))
        rest.remove_prefix(colon + 1); // grep -n
    if (kind_of_line(rest, blanks) != LineKind::data)
        return ok;
    Cells words;
    cut_words(rest, nsap_key_type(validator_.options().syntax), words);
    std::erase_if(words, [](auto word) { return word == "[" || word == "]"; });
    if (!words.empty() && is_one_of(words[0], "no undo delete deactivate inactive:"))
        return ok;
    const bool gives_net =
        words.size() == 1 ||
        (words.size() > 1 && words[0] != "description" &&
         is_one_of(words.end()[-2], "net net: net-id network-entity address nsap isis_net:"));
    if (!gives_net)
        return Problem{concat(quote(trim(rest)), " is not a statement that gives a NET")};
    return validator_.add(words.back(), name, place, Source::table);
}

size_t table_detection_score(const Sample& sample, const Syntax& syntax, const Columns& columns) {
    const Sample own(sample.text(), sample_lines, "#!"); // a row may begin with ';'
    const auto& lines = own.lines();
    const Plan plan = make_plan(lines, nsap_key_type(syntax), columns, Use::hosts);
    const bool has_columns = plan.dialect && plan.dialect->separator != blanks &&
                             plan.address_match > AddressMatch::prefix;
    const size_t rows = std::count_if(lines.begin(), lines.end(), [](auto line) {
        return kind_of_line(line, '\0') == LineKind::data;
    });
    const size_t keyed = plan.keyed_rows + std::count_if(lines.begin(), lines.end(), is_name_map);
    if ((plan.key_is_settled && !columns.key.is_given()) || plan.rival != npos ||
        plan.named_by_files)
        return rows;
    // Prose that quotes an address is no table, nor is a configuration with many IP addresses.
    const bool enough = plan.address_match == AddressMatch::none
                            ? 4 * keyed >= 3 * rows || keyed + 1 >= rows
                            : 2 * keyed >= rows;
    return enough || has_columns ? keyed : 0;
}

TableSummary read_table(LineReader& lines, const Columns& columns, bool skip_empty,
                        HostValidator& validator) {
    const KeyType key_type = nsap_key_type(validator.options().syntax);
    const TableOptions options{columns};
    TableReader table(lines, key_type, options);
    HostRows hosts(table, validator, skip_empty);
    for (Row row; !hosts.has_given_up() && table.next(row);)
        if (row.kind == LineKind::data)
            if (const auto done = hosts.admit(row.place); !done)
                validator.error(row.place, done.problem());
    if (hosts.skipped() > 0)
        validator.reporter().notice(
            {lines.place().file},
            concat("passed over ", counted(hosts.skipped(), "row", "rows"), " with no address"));
    const Plan& plan = table.plan();
    return {!plan.headings.empty(), plan.key_is_settled, plan.has_aliases, false};
}

} // namespace nsap
