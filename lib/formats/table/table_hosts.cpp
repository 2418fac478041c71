#include "formats/table/table_hosts.h"

#include "formats/table/columns.h"
#include "formats/table/host_rows.h"

namespace nsap {
namespace {

/// Whether the line is an English sentence that mentions an address. A row of words has its name
/// or its address first, and may end with a remark.
bool is_sentence(std::string_view line, const KeyType& key_type) {
    constexpr auto common_words =
        std::to_array<std::string_view>({"the", "is", "are", "was", "were", "will", "has", "have",
                                         "should", "must", "this", "that"});
    Cells words;
    split_words(line, key_type, words);
    const auto is_key = [&](auto word) {
        return key_type.address_match(word) != AddressMatch::none;
    };
    if (words.size() < 4 || is_key(words[0]) || is_key(words[1]))
        return false;
    const auto last = words.back();
    const bool ends_with_full_stop = words.size() > 4 && last.find('.') == last.size() - 1;
    return ends_with_full_stop ||
           std::find_first_of(words.begin(), words.end(), common_words.begin(),
                              common_words.end()) != words.end();
}

template <class Test>
size_t count_sample_rows(const TableSample& sample, Test test) {
    return std::ranges::count_if(
        sample.lines(), [&](const SampleLine& line) { return !line.is_comment && test(line); });
}

/// Whether a heading says that the table sets NETs or their parts. "Net" alone may head prices.
bool sets_addresses(const TablePlan& plan, const AddressSyntax& syntax) {
    if (plan.complement != npos)
        return true;
    if (plan.key_topic == Topic::nsap)
        return plan.address_match != AddressMatch::none;
    const bool makes_system_ids =
        plan.key_topic == Topic::system_id || (plan.key_topic == Topic::loopback && syntax.area);
    return makes_system_ids && plan.keyed_rows > 0;
}

void read_plain_rows(LineReader& lines, HostRows& hosts, Claims& claims) {
    while (const size_t length = hosts.add_plain_row(lines)) {
        lines.skip(length, 1);
        claims.claim_line(lines.place().line);
    }
}

} // namespace

size_t table_detection_score(const Sample& sample, const AddressSyntax& syntax,
                             const Columns& columns) {
    const KeyType key_type = nsap_key_type(syntax);
    TableSample table(key_type, TableUse::hosts);
    table.add_text(sample.text());
    if (sample.may_skip_table && !table.has_key() && table.name_maps() == 0)
        return 0;
    const TablePlan plan = make_plan(table, columns);
    const char separator = plan.dialect ? plan.dialect->separator : blanks;
    // The other formats' scores count at most this many lines.
    const auto capped = [&](size_t rows) {
        return std::min(rows + table.name_maps(), sample_lines);
    };

    const bool header_settles_key = plan.key_is_settled && !columns.key.is_given();
    if (header_settles_key || plan.other_key != npos || plan.is_grep_output)
        return capped(count_sample_rows(table, [&](const SampleLine& line) {
            return separator == blanks || line.has_key || line.number <= plan.header_line ||
                   contains(line.text, separator);
        }));

    size_t keyed = plan.keyed_rows;
    if (separator == blanks && plan.headings.empty())
        keyed -= std::min(keyed, count_sample_rows(table, [&](const SampleLine& line) {
                              return line.has_key && is_sentence(line.text, key_type);
                          }));
    if (separator != blanks && plan.address_match > AddressMatch::prefix)
        return capped(keyed);
    // A configuration has many IP addresses too, so look-alikes must be in nearly every row.
    const size_t rows = table.rows() + table.name_maps();
    const size_t fitting = keyed + table.name_maps();
    const bool is_enough = plan.address_match == AddressMatch::none
                               ? 4 * fitting >= 3 * rows || fitting + 1 >= rows
                               : 2 * fitting >= rows;
    return is_enough ? capped(keyed) : 0;
}

void read_table(LineReader& lines, const Columns& columns, bool skip_empty,
                HostValidator& validator, TableSummary& summary) {
    const AddressSyntax& syntax = validator.options().syntax;
    const KeyType key_type = validator.sink().takes_system_ids() && !syntax.area
                                 ? nsap_or_system_id_key_type(syntax)
                                 : nsap_key_type(syntax);
    const TableOptions options{columns};
    TableReader table(lines, key_type, options);
    HostRows hosts(table, validator, skip_empty);
    Claims& claims = validator.claims();
    const auto note_layout = [&, &plan = table.plan()] {
        if (sets_addresses(plan, syntax))
            claims.note_address_setting();
        summary.lacks_header = plan.headings.empty() && !plan.has_aliases;
        summary.has_known_layout = heading_names_key(plan, key_type) || plan.has_aliases;
    };
    bool has_rows = false;
    for (TableRow row; table.next(row);) {
        if (row.kind == LineKind::data && !std::exchange(has_rows, true))
            note_layout();
        if (row.kind == LineKind::comment)
            hosts.check_comment(row.place);
        if (row.kind == LineKind::data)
            if (const auto added = hosts.add_row(row.place); !added)
                validator.error(row.place, added.problem());
        if (hosts.has_given_up()) {
            claims.claim_lines({row.place.line, UINT64_MAX - 1}); // the one error covers the rest
            break;
        }
        if (row.kind != LineKind::data || !hosts.has_skipped_address())
            claims.claim_lines({row.place.line, table.last_line()});
        if (hosts.has_plain_rows())
            read_plain_rows(lines, hosts, claims);
    }
    hosts.finish();
    if (hosts.skipped_rows() > 0)
        validator.notice(
            {lines.place().file},
            concat("skipped ", counted(hosts.skipped_rows(), "row", "rows"), " with no address"));

    note_layout();
    summary.refused_empty_rows = hosts.refused_empty_rows();
    summary.has_unlikely_addresses = hosts.has_unlikely_addresses();
}

} // namespace nsap
