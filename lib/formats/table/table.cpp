#include "formats/table/table.h"

#include "formats/table/header.h"

namespace nsap {
namespace {

/// Comments among the rows of the sample are held too, so their memory needs a limit.
constexpr size_t most_held_bytes = 8 << 20;
constexpr size_t most_lines_in_cell = 100;

} // namespace

TableReader::TableReader(LineReader& lines, const KeyType& key_type, const TableOptions& options)
    : lines_(lines), key_type_(key_type), options_(options), sample_(key_type, options.use),
      cells_(plan_, key_type, options.use) {
    // An operand has no header, so only options or a search for names give it a plan.
    const bool needs_plan =
        options.use == TableUse::hosts || options.reads_names || options.columns.names_any();
    if (lines.is_operand() && !needs_plan)
        stage_ = Stage::reading;
}

bool TableReader::next(TableRow& row) {
    if (options_.columns.delimiter)
        return next_exact(row);
    if (stage_ != Stage::reading && held_.empty())
        read_ahead();
    Line line;
    if (!held_.empty()) {
        current_ = std::move(held_.front().text);
        last_line_ = held_.front().number;
        held_.pop_front();
        line.text = current_;
    } else if (lines_.next(line)) {
        last_line_ = lines_.place().line;
    } else {
        return false;
    }
    row.text = line.text;
    row.place = {lines_.place().file, last_line_};
    clean_text_ = clean_line_.clean(line.text);
    row.kind = kind_of(clean_text_, last_line_);
    is_at_repeated_header_ = false;
    if (row.kind != LineKind::data)
        return true;
    if (cells_.split(clean_text_) == SplitState::open_quote)
        join_quoted_lines(row);
    is_at_repeated_header_ = cells_.repeats_header();
    if (is_at_repeated_header_)
        row.kind = LineKind::heading;
    return true;
}

/// With -d there is no sample: the plan comes from the options and, at most, the first line.
bool TableReader::next_exact(TableRow& row) {
    Line line;
    if (!lines_.next(line))
        return false;
    const bool is_blank_line = trim(line.text).empty();
    row = {is_blank_line ? LineKind::blank : LineKind::data, line.text, lines_.place()};
    clean_text_ = line.text;
    last_line_ = row.place.line;
    if (stage_ == Stage::planning && !is_blank_line) {
        const Columns& columns = options_.columns;
        const bool is_header =
            (columns.has_header || columns.names_a_heading()) && !lines_.is_operand();
        plan_ = is_header ? exact_plan(columns, line.text, last_line_) : exact_plan(columns, "", 0);
        require_chosen_headings();
        finish_planning(true);
        if (is_header)
            row.kind = LineKind::heading;
    }
    if (row.kind == LineKind::data)
        cells_.split(line.text);
    return true;
}

char TableReader::separator() const {
    return plan_.dialect ? plan_.dialect->separator : find_separator(clean_text_, key_type_);
}

bool TableReader::may_skip_lines() const {
    // Any other delimiter might also be a part of a key or a name.
    const bool splits_as_usual = !plan_.is_exact || contains(" \t,;|:", separator());
    return stage_ == Stage::reading && held_.empty() && !classifier_.is_in_comment() &&
           splits_as_usual;
}

LineKind TableReader::kind_of(std::string_view text, uint64_t number) {
    const auto kind = classifier_.classify(text, plan_.dialect ? plan_.dialect->separator : '\0');
    if (kind == LineKind::data)
        return number <= plan_.header_line ? LineKind::heading : kind;
    if (kind == LineKind::heading && lines_.is_operand())
        return LineKind::data;
    // A header may begin with "#" as the heading of the row numbers.
    const bool heads_row_numbers =
        number == plan_.header_line && text.size() > 1 && contains("\t;,", text[1]);
    return heads_row_numbers ? LineKind::heading : kind;
}

/// Reads one more line into held_, and into the sample while that is being taken.
bool TableReader::hold_line() {
    Line line;
    has_ended_ = has_ended_ || !lines_.next(line);
    if (has_ended_)
        return false;
    held_.push_back({std::string(line.text), lines_.place().line});
    held_bytes_ += line.text.size() + sizeof(HeldLine);
    if (stage_ != Stage::reading && !sample_.is_full())
        sample_.add(line.text, held_.back().number);
    return true;
}

/// Returns false at the end of the input, and when no more may be held.
bool TableReader::sample_next_line() {
    return !sample_.is_full() && held_bytes_ < most_held_bytes && hold_line();
}

void TableReader::read_ahead() {
    held_bytes_ = 0;
    if (stage_ == Stage::reviewing) {
        if (!sample_next_line()) {
            sampled_plan_ = plan_from_sample();
            stage_ = Stage::reading;
        }
        return;
    }
    if (lines_.is_regular_file() || lines_.is_operand() || options_.patience == Patience::sample)
        read_whole_sample();
    else if (lines_.is_terminal())
        read_line_from_terminal();
    else
        read_sample_from_pipe();
    check_chosen_headings();
}

void TableReader::read_whole_sample() {
    while (sample_next_line()) {
    }
    plan_ = plan_from_sample();
    // Otherwise there have been only comments and titles so far, too many to hold.
    if (has_ended_ || sample_.is_full() || sample_.has_key())
        finish_planning(true);
}

void TableReader::read_sample_from_pipe() {
    bool has_more = true;
    do {
        has_more = sample_next_line();
        const bool is_in_sample = has_more && !sample_.lines().empty() &&
                                  sample_.lines().back().number == held_.back().number;
        if (is_in_sample)
            plan_ = plan_from_sample();
    } while (has_more && waits_for_key());

    if (sample_.has_key() && first_row_is_ambiguous())
        read_whole_sample();
    else if (has_ended_ || sample_.is_full())
        finish_planning(true);
    else if (sample_.has_key() || sample_.rows() > most_title_lines + 1)
        finish_planning(false);
}

/// Each line stands alone, unless the first was a header.
void TableReader::read_line_from_terminal() {
    if (plan_.header_line == 0)
        sample_.clear();
    const size_t rows_before = sample_.rows();
    const bool has_line = hold_line();
    if (has_line && sample_.rows() == rows_before)
        return;
    if (has_line)
        plan_ = plan_from_sample();
    if (!has_line || (plan_.header_line != 0 && (sample_.has_key() || sample_.is_full())))
        finish_planning(true);
    else if (sample_.has_key() && options_.use == TableUse::hosts)
        sampled_plan_ = plan_;
    has_read_row_ = true;
}

/// Whether a line that is held may yet turn out to be a title or a header.
bool TableReader::waits_for_key() const {
    if (sample_.has_key() || sample_.lines().empty() || sample_.rows() > most_title_lines + 1)
        return false;
    const SampleLine& last = sample_.lines().back();
    if (last.number < held_.front().number)
        return false;
    if (options_.patience == Patience::nothing) {
        if (options_.use != TableUse::questions || sample_.rows() != 1 || last.is_comment)
            return false;
        // A lone word such as "router" is a question, and must be answered at once.
        const bool may_head_names = options_.reads_names && plan_.width > 1;
        return plan_.header_line != 0 ||
               (may_head_names ? has_header_words : has_key_heading)(last.text, key_type_);
    }
    // A filter passes a header on at once. A record writer drops it, so it may as well wait.
    const bool holds_row = std::ranges::any_of(sample_.lines(), [&](auto& line) {
        return !line.is_comment && line.number > plan_.header_line;
    });
    return holds_row || (options_.use == TableUse::hosts && sample_.name_maps() == 0);
}

bool TableReader::first_row_is_ambiguous() const {
    const bool reads_names = options_.use == TableUse::hosts || options_.reads_names;
    return has_ambiguous_key(plan_, sample_) || (reads_names && has_ambiguous_name(plan_, sample_));
}

TablePlan TableReader::plan_from_sample() const {
    size_t header_within = most_title_lines + 1;
    if (lines_.is_operand() || has_read_row_)
        header_within = plan_.header_line == 0 ? 0 : 1;
    else if (lines_.is_terminal() ||
             (options_.use == TableUse::questions && !lines_.is_regular_file()))
        header_within = 1; // no title may come before it
    return make_plan(sample_, options_.columns, header_within);
}

void TableReader::finish_planning(bool has_whole_sample) {
    const bool is_for_hosts = options_.use == TableUse::hosts;
    if (is_for_hosts && has_whole_sample && !(lines_.is_terminal() && has_ended_))
        sampled_plan_ = plan_;
    stage_ = is_for_hosts && !has_whole_sample ? Stage::reviewing : Stage::reading;
}

void TableReader::check_chosen_headings() const {
    const auto& lines = sample_.lines();
    if (lines.empty() || lines.back().is_comment || lines.back().number <= plan_.header_line)
        return;
    require_chosen_headings();
}

void TableReader::require_chosen_headings() const {
    for (const auto& [option, choice] :
         {std::pair{"--column", &options_.columns.key}, {"--name-column", &options_.columns.name}})
        if (!choice->heading.empty() && find_heading(plan_.headings, choice->heading) == npos)
            throw Failure(Status::usage,
                          concat(option, ": no header row names a column ", quote(choice->heading),
                                 "; check the spelling, or give the column's number"));
}

TableReader::QuotedLine TableReader::read_as_quoted(std::string_view line) {
    CleanLine cleaner;
    RowReader reader(plan_, key_type_, options_.use);
    std::string text(line);
    std::erase(text, '"');
    reader.split(cleaner.clean(text));
    const bool has_key_cell = reader.find_key_cell() != npos;

    // The separator makes sure that the line is not split into words.
    text = concat('x', separator(), '"', line);
    Cells cells;
    const auto state = split_line(cleaner.clean(text), {separator()}, key_type_, cells);
    return {state == SplitState::open_quote, has_key_cell};
}

/// How many more lines the open quoted cell takes. Zero if it is not closed before the next row's
/// key, since the quote is then a stray one.
size_t TableReader::count_continuation_lines(const TableRow& row, bool has_key_cell) {
    size_t length = current_.size();
    for (size_t i = 0; i < most_lines_in_cell && (i < held_.size() || hold_line()); ++i) {
        HeldLine& line = held_[i];
        length += 1 + line.text.size();
        if (length > longest_line)
            throw Failure(Status::failed,
                          concat(row.place.text(), ": row longer than the limit of 1 MiB; look for "
                                                   "a quote that is not closed"));
        if (!line.when_quoted)
            line.when_quoted = read_as_quoted(line.text);
        if (line.when_quoted->has_key_cell && std::exchange(has_key_cell, true))
            return 0;
        if (!line.when_quoted->stays_open)
            return i + 1;
    }
    return 0;
}

void TableReader::join_quoted_lines(TableRow& row) {
    if (lines_.is_terminal())
        return;
    const auto split = [&](const std::string& text) {
        row.text = text;
        clean_text_ = clean_line_.clean(text);
        return cells_.split(clean_text_);
    };
    // Reading more lines moves the LineReader's buffer, so the row needs a copy of its own.
    current_ = std::string(row.text);
    split(current_);
    const size_t count = count_continuation_lines(row, cells_.find_key_cell() != npos);
    if (count == 0)
        return;
    std::string joined(current_);
    for (size_t i = 0; i < count; ++i)
        joined.append(1, '\n').append(held_[i].text);
    std::string first_line = std::exchange(current_, std::move(joined));
    if (const SplitState state = split(current_);
        state == SplitState::broken_quote || state == SplitState::open_quote) {
        current_ = std::move(first_line);
        split(current_);
        return;
    }
    last_line_ = held_[count - 1].number;
    held_.erase(held_.begin(), held_.begin() + static_cast<ptrdiff_t>(count));
}

} // namespace nsap
