#include "formats/table/host_rows.h"

#include "address/afi.h"
#include "address/layout.h"
#include "address/plain.h"
#include "address/style.h"
#include "base/text.h"
#include "formats/table/cells.h"
#include "formats/table/header.h"
#include "formats/table/line_kind.h"
#include "hosts/file_name.h"

namespace nsap {
namespace {

// Lines of router configuration that a table of hosts may hold in place of cells.

constexpr std::string_view negating_words = "no undo delete deactivate inactive:";
constexpr std::string_view words_before_net =
    "net net: net-id network-entity address nsap isis_net:";

Cells words_of_statement(std::string_view text, const HostValidator& validator) {
    Cells words;
    split_words(text, nsap_key_type(validator.options().syntax), words);
    return words;
}

/// For a line that is_name_map() accepts. A negated one is skipped.
Result<void> add_name_map_row(std::string_view line, Place place, HostValidator& validator) {
    std::string_view rest = line;
    if (equal_fold(take_word(rest), "no"))
        return ok;
    take_word(rest);
    const auto name = take_word(rest);
    const Cells words = words_of_statement(rest.substr(0, rest.find('!')), validator);
    if (words.size() != 1)
        return Problem{concat(quote(trim(line)), " does not have the form clns host NAME ADDRESS")};
    return validator.add(words[0], name, place, Source::table);
}

/// For a line from "grep -H", whose host is named after the file. Comments and negated statements
/// are skipped.
Result<void> add_grep_row(std::string_view line, Place place, HostValidator& validator) {
    const auto name = name_of_file(file_before_colon(line));
    if (name.empty())
        return Problem{concat(quote(line), " does not begin with a file name that can name a host; "
                                           "give the files themselves to nsapzone")};
    std::string_view rest = line;
    take_until(rest, ':');
    if (const size_t colon = rest.find(':'); colon != npos && all_digits(rest.substr(0, colon)))
        rest.remove_prefix(colon + 1); // the line number from "grep -n"
    if (kind_of_line(rest, blanks) != LineKind::data)
        return ok;
    Cells words = words_of_statement(rest, validator);
    std::erase_if(words, [](auto word) { return word == "[" || word == "]"; });
    if (!words.empty() && is_one_of(words[0], negating_words))
        return ok;
    const bool gives_net =
        words.size() == 1 || (words.size() > 1 && words[0] != "description" &&
                              is_one_of(words[words.size() - 2], words_before_net));
    if (!gives_net)
        return Problem{concat(quote(trim(rest)),
                              " is not a statement that gives a NET; narrow the "
                              "search, or give the files themselves to nsapzone")};
    return validator.add(words.back(), name, place, Source::table);
}

std::string column_text(const TablePlan& plan, size_t column) {
    return concat("column ", column + 1,
                  column < plan.headings.size() ? concat(" (", plan.headings[column], ')') : "");
}

std::string header_text(const TablePlan& plan) {
    std::string text;
    for (const auto& heading : plan.headings)
        text += concat(heading, plan.dialect->separator);
    return quote(text.substr(0, text.size() - 1));
}

std::string unnamed_column_warning(const TablePlan& plan, const Choice& choice) {
    const std::string fault =
        concat("the header ", header_text(plan), " names no column of host names");
    if (!choice.other_candidates.empty())
        return concat(fault, ", and ", ambiguity_warning(choice));
    return concat(fault, "; using ", as_option(choice), "; give --name-column to choose");
}

bool is_bare_number(std::string_view key) {
    return !contains(key, '.') && !contains(key, '+') && !starts_with_fold(key, "0x");
}

} // namespace

HostRows::HostRows(TableReader& table, HostValidator& validator, bool skip_empty)
    : table_(table), validator_(validator), skip_empty_(skip_empty),
      wants_aliases_(validator.sink().wants_aliases()) {}

Result<void> HostRows::add_row(Place place) {
    has_skipped_address_ = false;
    const TablePlan& plan = table_.plan();
    if (!plan.is_exact && is_name_map(table_.clean_text())) {
        has_likely_address_ = true;
        return add_name_map_row(table_.clean_text(), place, validator_);
    }
    if (!has_started_) {
        has_started_ = true;
        first_place_ = place;
    }
    if (plan.other_key != npos)
        return Problem{concat(column_text(plan, plan.key), " and ",
                              column_text(plan, plan.other_key),
                              " could each be the NSAP; choose with --column")};
    if (table_.has_sampled_plan())
        review_sample();
    return plan.is_grep_output ? add_grep_row(table_.clean_text(), place, validator_)
                               : add_cells(place);
}

bool HostRows::has_plain_rows() const {
    const TablePlan& plan = table_.plan();
    const bool has_two_columns =
        plan.key == 0 && plan.name == 1 && plan.width == 2 && plan.complement == npos;
    return has_two_columns && plan.dialect && plan.dialect->column_starts.empty() &&
           !plan.is_grep_output && has_likely_address_ && sampled_plan_ && table_.may_skip_lines();
}

size_t HostRows::add_plain_row(const LineReader& lines) {
    const PaddedText text = lines.buffered();
    const size_t key_length = plain::read_hex(text, plain_.address);
    const auto& dialect = table_.plan().dialect;
    if (key_length == 0 || !dialect || !text.substr(key_length).starts_with(dialect->separator) ||
        !plain_.address.digits().ends_with("00"))
        return 0;
    const std::string_view rest = text.substr(key_length + 1);
    const auto name = rest.substr(0, first_bit(Block(rest).any_of('\n', '\r')));
    const size_t line_end = rest.substr(name.size()).starts_with("\r\n") ? 2 : 1;
    if (!rest.substr(name.size() + line_end - 1).starts_with('\n') || is_empty_value(name) ||
        (may_be_number_or_keyword(name) && !is_likely_name(name, table_.key_type())))
        return 0;
    // The validator refuses a name with a blank, a quote or any other unusual byte in it.
    const Place place{lines.place().file, lines.place().line + 1};
    if (!is_letter(name[0]) || !validator_.add(plain_, name, place, Source::table))
        return 0;
    return key_length + 1 + name.size() + line_end;
}

void HostRows::check_comment(Place place) const {
    const auto comment = trim(table_.clean_text());
    if (has_started_ && is_changed_header(comment, table_.plan(), table_.key_type()))
        validator_.warning(place, concat(quote(comment),
                                         " looks like a header with other columns than the rows "
                                         "above have, but the rows below are read like those; put "
                                         "each table in a file of its own"));
}

void HostRows::finish() {
    if (has_started_ && !has_given_up() && table_.has_sampled_plan())
        review_sample();
    if (first_unlikely_ && has_unlikely_addresses())
        validator_.warning(
            first_unlikely_->place,
            concat(quote(first_unlikely_->text),
                   " is probably not an NSAP: like every address in this table, it "
                   "is short and has an unassigned AFI; if it is one, give --column ",
                   table_.plan().key + 1));
}

bool HostRows::has_unlikely_addresses() const {
    return first_unlikely_ && !has_likely_address_ && !table_.plan().key_is_named;
}

/// Reports what only the whole sample can show.
void HostRows::review_sample() {
    sampled_plan_ = table_.take_sampled_plan();
    if (!sampled_plan_)
        return;
    report_choices(*sampled_plan_);
    for (const ShortAddress& found : std::exchange(unchecked_, {}))
        if (const auto checked = check_short_address(found, *sampled_plan_); !checked)
            validator_.error(found.place, checked.problem());
}

void HostRows::report_choices(const TablePlan& sampled) const {
    const TablePlan& plan = table_.plan();
    if (plan.is_grep_output)
        return;
    const Place place = plan.headings.empty() ? first_place_ : table_.header_place();
    validator_.record_choice(key_column_choice(plan, sampled), place);
    auto name = name_column_choice(plan, sampled);
    if (!name)
        return;
    if (!plan.headings.empty() && !plan.name_is_settled) {
        validator_.warn_of_guess(place, unnamed_column_warning(plan, *name));
        name->other_candidates.clear(); // one warning is enough
    }
    validator_.record_choice(std::move(*name), place);
}

Result<void> HostRows::add_cells(Place place) {
    RowReader& cells = table_.cells();
    const auto key = cells.key();
    if (!key)
        return key.problem();
    if (key->empty())
        return skip_empty_row();
    if (table_.key_type().takes_system_ids && is_system_id(*key))
        return add_system_id(*key, place);
    if (table_.plan().complement != npos || !plain::read_all_hex(*key, plain_.address))
        return add_unusual_address(*key, place);
    const auto name = cells.name();
    if (!name)
        return name.problem();
    has_likely_address_ = true;
    return add_host(plain_, *name, place);
}

/// For a key that is not plain hex, and so may be damaged, short or suspicious.
Result<void> HostRows::add_unusual_address(std::string_view key, Place place) {
    const bool has_area_column = table_.plan().complement != npos;
    const AddressSyntax& syntax = validator_.options().syntax;
    const auto parsed = has_area_column ? address_in_area(key, place) : parse_address(key, syntax);
    if (!parsed)
        return parsed.problem();
    const auto name = table_.cells().name();
    if (!name)
        return name.problem();
    if (parsed->address.octets() >= shortest_net)
        has_likely_address_ = true;
    else if (auto checked = note_short_address({std::string(key), parsed->address, place});
             !checked)
        return checked;
    if (!has_area_column && !syntax.area)
        validator_.warn_if_doubtful(key, place);
    if (const auto warning = wrapped_value_warning(table_.clean_text(), key))
        validator_.warning(place, *warning);
    return add_host(*parsed, *name, place);
}

Result<void> HostRows::add_host(const ParsedAddress& parsed, std::string_view name, Place place) {
    if (table_.cells().name_may_be_shifted())
        validator_.warning(place,
                           concat("this row has fewer cells than the others, so ", quote(name),
                                  " may not be its name; add the missing cells"));
    if (auto added = validator_.add(parsed, name, place, Source::table); !added)
        return added;
    return wants_aliases_ ? add_aliases(place) : ok;
}

Result<void> HostRows::add_aliases(Place place) {
    for (const auto alias : table_.cells().aliases())
        if (auto added = validator_.add_alias(alias, place); !added)
            return added;
    return ok;
}

/// A MAC address may be dotted in the same way, so a heading for something else rules it out.
bool HostRows::is_system_id(std::string_view key) const {
    const TablePlan& plan = table_.plan();
    if (plan.complement != npos || plan.key_topic == Topic::ip || plan.key_topic == Topic::foreign)
        return false;
    return is_dotted_system_id(key) ||
           (plan.key_topic == Topic::system_id && key.size() == system_id_digits && all_hex(key));
}

Result<void> HostRows::add_system_id(std::string_view key, Place place) {
    const auto name = table_.cells().name();
    if (!name)
        return name.problem();

    has_likely_address_ = true;
    return validator_.add(ParsedAddress{Address::from_hex_digits_in(key)}, *name, place,
                          Source::system_id);
}

/// For a row whose address cell is empty. Rows of units or totals are skipped without being asked.
Result<void> HostRows::skip_empty_row() {
    const TablePlan& plan = table_.plan();
    RowReader& cells = table_.cells();
    const size_t elsewhere = cells.find_key_cell();
    const bool is_in_foreign_column =
        elsewhere < plan.headings.size() &&
        read_heading(plan.headings[elsewhere]).topic == Topic::foreign;
    const bool holds_nsap =
        elsewhere != npos && table_.key_type().address_match(value_of(cells.cells()[elsewhere])) !=
                                 AddressMatch::system_id;
    const bool lacks_cells = !plan.is_exact && cells.cells().size() < plan.width;
    if (holds_nsap && lacks_cells && !is_in_foreign_column)
        return Problem{concat(quote(trim(table_.clean_text())), " has an NSAP in column ",
                              elsewhere + 1, " and none in column ", plan.key + 1,
                              "; add the cell that is missing")};
    const auto name = cells.planned_name();
    const bool is_about_no_host = !plan.is_exact && plan.name < plan.width && elsewhere == npos &&
                                  (name.empty() || is_one_of(name, "Total Totals Total: Sum"));
    if (!skip_empty_ && !is_about_no_host) {
        ++refused_empty_rows_;
        return Problem{cells.filled_key().problem().message + "; --skip-empty skips such rows"};
    }
    has_skipped_address_ = !is_in_foreign_column || lacks_cells;
    ++skipped_rows_;
    return ok;
}

Result<ParsedAddress> HostRows::address_in_area(std::string_view key, Place place) {
    AddressSyntax syntax = validator_.options().syntax;
    const auto text = table_.cells().complement();
    const auto area = parse_area(text);
    if (syntax.area) {
        if (area && *area != *syntax.area)
            validator_.warn_of_guess(place, concat("--area ", to_string(*syntax.area),
                                                   " replaces this row's area, ", quote(text)));
    } else if (text.empty()) {
        return Problem{concat(quote(key), " has no area in its row; add one, or give --area")};
    } else if (!area) {
        return area.problem();
    } else {
        syntax.area = *area;
        // An OSPF area, or an IS-IS area written without its AFI, is such a number too.
        if (is_bare_number(text) && find_afi(*area) == nullptr &&
            !std::exchange(has_warned_of_area_, true))
            validator_.warning(place, concat("the area ", quote(text),
                                             " does not begin with an assigned AFI such as 49; if "
                                             "it is right, write it with a dot or a leading 0x"));
    }
    auto parsed = parse_address(key, syntax);
    if (parsed && !has_system_id(parsed->address) && parsed->address.octets() < shortest_net)
        return Problem{concat(quote(key), " is not a system ID such as 1921.6800.1001, or an IPv4 "
                                          "loopback")};
    return parsed;
}

Result<void> HostRows::note_short_address(ShortAddress&& found) {
    if (find_afi(found.address) != nullptr)
        has_likely_address_ = true;
    else if (!first_unlikely_)
        first_unlikely_ = found;
    if (sampled_plan_)
        return check_short_address(found, *sampled_plan_);
    // A pipe's later rows may show that this is an area, but not if it is a plain count.
    if (is_bare_number(found.text) && table_.plan().has_whole_addresses &&
        table_.key_type().address_match(found.text) == AddressMatch::none)
        return check_short_address(found, table_.plan());
    unchecked_.push_back(std::move(found));
    return ok;
}

/// Among whole addresses, a short one is probably a total or was truncated, unless it is the area
/// of another row.
Result<void> HostRows::check_short_address(const ShortAddress& found,
                                           const TablePlan& sampled) const {
    const Address& address = found.address;
    if (!sampled.has_whole_addresses || address.marked_as_prefix() ||
        std::ranges::count(sampled.areas, address.digits()) > 0)
        return ok;
    const auto message =
        concat(quote(found.text), " has ", counted(address.octets(), "octet", "octets"),
               " among whole addresses; if it is a prefix, add /", 8 * address.octets());
    if (is_bare_number(found.text))
        return Problem{message};
    validator_.warning(found.place, message);
    return ok;
}

} // namespace nsap
