#include "formats/table/plan.h"

#include "formats/table/columns.h"
#include "formats/table/header.h"

namespace nsap {
namespace {

/// The most cells that at least a quarter of the rows have.
size_t usual_width(const std::vector<RowValues>& rows) {
    std::vector<size_t> widths;
    widths.reserve(rows.size());
    for (const RowValues& row : rows)
        widths.push_back(row.size());
    std::ranges::sort(widths);
    return widths.empty() ? 1 : widths[widths.size() - 1 - (widths.size() - 1) / 4];
}

RowValues values_in(std::string_view line, const TableDialect& dialect, const KeyType& key_type) {
    Cells cells;
    split_line(line, dialect, key_type, cells);
    RowValues values;
    values.reserve(cells.size());
    for (const auto cell : cells)
        values.push_back(value_of(cell));
    return values;
}

/// Whether the line is OWNER [TTL] [CLASS] NSAP 0xDATA.
bool is_nsap_record(std::string_view line) {
    take_word(line);
    auto word = take_word(line);
    for (int field = 0; field < 2 && !word.empty() && (is_digit(word[0]) || word == "IN"); ++field)
        word = take_word(line);
    return word == "NSAP" && take_word(line).starts_with("0x") && trim(line).empty();
}

KeyPosition key_position_of(const TablePlan& plan) {
    if (plan.width <= 2 && plan.key < 2 && !plan.key_is_settled)
        return KeyPosition::either_of_two;
    if (plan.name == 0 && plan.key > 1 && !plan.needs_full_width)
        return KeyPosition::after_phrase;
    return KeyPosition::fixed;
}

/// The plan that follows if one line is taken as the header.
struct HeaderCandidate {
    TablePlan plan;
    HeaderScore score;
};

class Planner {
public:
    Planner(const TableSample& sample, const Columns& chosen)
        : sample_(sample), lines_(sample.lines()), key_type_(sample.key_type()), chosen_(chosen),
          use_(sample.use()) {}

    /// Tries each line above the first key as the header, and takes the best.
    TablePlan plan(size_t header_within) const {
        std::optional<HeaderCandidate> best;
        size_t titles = 0;
        for (size_t at = 0; at < lines_.size() && !lines_[at].has_key && titles < header_within;
             ++at) {
            const bool is_comment = lines_[at].is_comment;
            titles += is_comment ? 0 : 1;
            auto candidate = with_header(at);
            if (!candidate)
                continue;
            // Of two equal comments, the one that is nearer to the rows is in force.
            if (!best || candidate->score > best->score ||
                (is_comment && candidate->score == best->score))
                best = std::move(candidate);
        }
        TablePlan plan = best ? std::move(best->plan) : without_header();
        const bool has_room_for_one_name = plan.key < 2 && plan.complement == npos &&
                                           plan.width <= (plan.headings.empty() ? 2 : 1);
        if (use_ == TableUse::hosts && plan.name == npos && has_room_for_one_name)
            plan.name = 1 - plan.key;
        plan.key_position = key_position_of(plan);
        return plan;
    }

private:
    Lines rows_from(size_t first) const {
        Lines rows;
        for (size_t at = first; at < lines_.size(); ++at)
            if (!lines_[at].is_comment)
                rows.push_back(lines_[at].text);
        return rows;
    }

    /// Rows without a key may be titles or totals, so they count only if no row has one.
    /// `separator` is the table's, once that is known.
    Lines typical_rows_from(size_t first, char separator = blanks) const {
        Lines rows;
        for (size_t at = first; at < lines_.size(); ++at) {
            const SampleLine& line = lines_[at];
            const bool was_split_wrongly =
                !line.is_comment && separator != blanks && line.separator != separator;
            if (line.has_key || (was_split_wrongly && holds_key(line.text, separator, key_type_)))
                rows.push_back(line.text);
        }
        return rows.empty() ? rows_from(first) : rows;
    }

    std::vector<RowValues> split_all(const Lines& rows, const TableDialect& dialect) const {
        std::vector<RowValues> all;
        all.reserve(rows.size());
        for (const auto row : rows)
            all.push_back(values_in(row, dialect, key_type_));
        return all;
    }

    TablePlan without_header() const {
        TablePlan plan;
        const Lines typical = typical_rows_from(0);
        // dig pads the fields of a record with as many tabs or spaces as line them up.
        const bool is_from_dig =
            !chosen_.key.is_given() && std::ranges::all_of(typical, is_nsap_record);
        plan.dialect = is_from_dig ? TableDialect() : choose_dialect(typical, {}, key_type_);
        const Lines lines = typical_rows_from(0, plan.dialect->separator);
        auto rows = split_all(lines, *plan.dialect);
        plan.width = usual_width(rows);
        // In a hosts file with a tab after the address, the name shares a cell with its aliases.
        for (RowValues& row : rows)
            if (plan.dialect->separator == '\t' && row.size() == 2 &&
                key_type_.address_match(row[0]) != AddressMatch::none)
                row[1] = row[1].substr(0, row[1].find(' '));
        choose_columns(plan, rows, key_type_, chosen_, use_);
        plan.needs_full_width = plan.needs_full_width && !plan.has_aliases;
        plan.is_grep_output = use_ == TableUse::hosts && key_type_.syntax != nullptr &&
                              !chosen_.name.is_given() && !lines.empty() &&
                              std::ranges::all_of(lines, [this](std::string_view line) {
                                  return is_from_grep(line);
                              });
        if (plan.width == 1 || !sample_.has_key())
            plan.dialect.reset();
        return plan;
    }

    std::optional<HeaderCandidate> with_header(size_t at) const {
        const SampleLine& line = lines_[at];
        const std::string text = line.is_comment ? header_in_comment(line.text) : line.text;
        const std::string_view header = text;
        const Lines typical = typical_rows_from(at + 1);
        TableDialect dialect =
            choose_dialect(typical.empty() ? Lines{header} : typical, header, key_type_);
        if (dialect.separator != blanks && !contains(header, dialect.separator)) {
            const Heading whole = read_heading(header);
            if (line.is_comment || !whole.exact || whole.topic != Topic::nsap)
                return {};
            return with_title_only(line);
        }
        if (dialect.separator == blanks && !line.is_comment)
            dialect.column_starts = find_column_starts(header, typical);

        const auto rows = split_all(rows_from(at + 1), dialect);
        const size_t row_width = usual_width(rows);
        TablePlan plan;
        plan.header_line = line.number;
        plan.headings = headings_of(header, dialect, row_width, key_type_);
        plan.width = plan.headings.size();
        plan.dialect = std::move(dialect);
        if (!may_be_header(plan, rows))
            return {};
        choose_columns(plan, rows, key_type_, chosen_, use_);
        if (plan.has_aliases && plan.width > 2)
            plan.dialect->column_starts.clear();

        const HeaderTest test(plan, rows, key_type_, chosen_);
        if (line.is_comment ? !test.is_commented_header(row_width) : !test.is_header(use_))
            return {};
        if (plan.width == 1 && row_width > 1)
            return with_title_only(line);
        const HeaderScore score = test.score(line.is_comment);
        return HeaderCandidate{std::move(plan), score};
    }

    /// Choosing the columns takes most of the time, and is of no use for most lines of other text.
    /// So this tests what HeaderTest cannot do without: a known heading, or a row of the same
    /// width.
    bool may_be_header(const TablePlan& plan, const std::vector<RowValues>& rows) const {
        if (chosen_.key.is_given() || chosen_.name.is_given() || key_type_.is_named_by(Topic::ip))
            return true;
        const bool has_columns =
            plan.dialect->separator != blanks || !plan.dialect->column_starts.empty();
        for (const auto& text : plan.headings) {
            const auto [topic, is_exact, rank] = read_heading(text);
            if (key_type_.is_named_by(topic) || topic == Topic::system_id ||
                topic == Topic::loopback || (topic == Topic::name && is_exact && has_columns))
                return true;
        }
        return (sample_.has_key() || plan.dialect->separator != blanks) && plan.width > 1 &&
               std::ranges::any_of(rows,
                                   [&](const RowValues& row) { return row.size() == plan.width; });
    }

    /// A line that says only "NSAP" above rows of several cells names no column.
    HeaderCandidate with_title_only(const SampleLine& line) const {
        HeaderCandidate candidate{without_header(), {}};
        candidate.plan.header_line = line.number;
        return candidate;
    }

    /// Whether the line is a file's name and then a statement that does not end in a host name.
    bool is_from_grep(std::string_view line) const {
        if (file_before_colon(line).empty())
            return false;
        Cells words;
        split_words(line, key_type_, words);
        return !words.empty() && key_type_.address_match(words.front()) == AddressMatch::none &&
               !is_likely_name(words.back(), key_type_);
    }

    const TableSample& sample_;
    const std::deque<SampleLine>& lines_;
    const KeyType& key_type_;
    const Columns& chosen_;
    TableUse use_;
};

RowValues last_row(const TablePlan& plan, const TableSample& sample) {
    if (!plan.dialect || sample.lines().empty())
        return {};
    return values_in(sample.lines().back().text, *plan.dialect, sample.key_type());
}

} // namespace

TablePlan make_plan(const TableSample& sample, const Columns& columns, size_t header_within) {
    return Planner(sample, columns).plan(header_within);
}

TablePlan exact_plan(const Columns& columns, std::string_view header, uint64_t header_line) {
    const char delimiter = columns.delimiter.value();
    TablePlan plan;
    plan.is_exact = plan.key_is_named = plan.key_is_settled = plan.name_is_settled = true;
    plan.dialect = TableDialect{delimiter};
    plan.header_line = header_line;
    Cells cells;
    if (!header.empty())
        split_exactly(header, delimiter, cells);
    for (const auto cell : cells)
        plan.headings.emplace_back(exact_value(cell));
    plan.key = columns.key.is_given() ? position_of(columns.key, plan) : 0;
    plan.name_is_chosen = columns.name.is_given();
    const size_t first_other = plan.key == 0 ? 1 : 0;
    plan.name = plan.name_is_chosen ? position_of(columns.name, plan) : first_other;
    plan.width = std::max(plan.key, plan.name) + 1;
    return plan;
}

bool has_ambiguous_key(const TablePlan& plan, const TableSample& sample) {
    if (plan.other_key != npos)
        return sample.use() == TableUse::hosts && plan.headings.empty();
    const RowValues row = last_row(plan, sample);
    // Under a header, a row with an extra cell has its key in one of two places.
    if (!plan.headings.empty() && row.size() > plan.width && !plan.has_aliases &&
        sample.key_type().address_match(row[std::min(plan.key, plan.width)]) == AddressMatch::none)
        return true;
    if (plan.key_is_named || plan.address_match > AddressMatch::bare)
        return false;
    // A short or undotted number may be a serial number, beside an address that is missing.
    if (plan.address_match == AddressMatch::prefix && plan.key > 0 && row.size() > 2)
        return true;
    for (size_t at = 0; at < row.size(); ++at)
        if (at != plan.key && (is_empty_value(row[at]) ||
                               sample.key_type().address_match(row[at]) == AddressMatch::prefix))
            return true;
    return false;
}

bool has_ambiguous_name(const TablePlan& plan, const TableSample& sample) {
    if (plan.name_is_settled || plan.is_grep_output)
        return false;
    const RowValues row = last_row(plan, sample);
    if (row.size() < 3 || is_name_map(sample.lines().back().text))
        return false;
    if (plan.has_aliases && is_followed_by_one_space(row[1]))
        return false;
    // An empty or damaged cell may stand where the other rows have their names.
    size_t possible_names = 0;
    for (size_t at = 0; at < row.size(); ++at)
        if (at != plan.key && (is_empty_value(row[at]) || !is_numeric(row[at])))
            ++possible_names;
    return possible_names > 1;
}

Candidate column_candidate(const TablePlan& plan, size_t column) {
    const auto& examples = plan.headings.empty() ? plan.first_row : plan.headings;
    return {concat(column + 1), column < examples.size() ? examples[column] : ""};
}

std::optional<Choice> name_column_choice(const TablePlan& used, const TablePlan& sampled) {
    if (used.name == npos || used.is_grep_output)
        return {};
    Choice choice{"--name-column", column_candidate(used, used.name), {}, "the host names"};
    // A hosts file has its names after any columns of numbers, and two cells may swap places.
    const bool reads_alike =
        (used.has_aliases && sampled.has_aliases) ||
        (used.key_position == KeyPosition::either_of_two && sampled.width <= 2);
    if (sampled.name != used.name && sampled.name != npos && !reads_alike)
        choice.other_candidates.push_back(column_candidate(sampled, sampled.name));
    for (const size_t column : sampled.other_names)
        if (column != used.name)
            choice.other_candidates.push_back(column_candidate(sampled, column));
    return choice;
}

Choice key_column_choice(const TablePlan& used, const TablePlan& sampled) {
    Choice choice{"--column", column_candidate(used, used.key), {}, "the addresses"};
    const size_t other = sampled.key != used.key ? sampled.key : sampled.other_key;
    if (other != npos && used.key_position == KeyPosition::fixed)
        choice.other_candidates.push_back(column_candidate(sampled, other));
    return choice;
}

} // namespace nsap
