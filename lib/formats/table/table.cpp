#include "formats/table/table.h"

#include "formats/table/columns.h"
#include "formats/table/separator.h"
#include "io/sample.h"

namespace nsap {
namespace {

constexpr size_t most_held_lines = 1000;  // comments among the rows of the sample
constexpr size_t most_quoted_lines = 100; // of one cell
constexpr size_t most_held_bytes = 4 << 20;

std::string with_padding(std::string_view text) {
    return std::string(text).append(LineReader::padding, '\0');
}

} // namespace

TableReader::TableReader(LineReader& lines, const KeyType& key_type, const TableOptions& options)
    : lines_(lines), key_type_(key_type), options_(options), cells_(plan_, key_type, options.use),
      // An operand has no header, so its key is found in it alone.
      planned_(lines.is_operand() && options.use != Use::hosts && !options.columns.key.is_given() &&
               !options.columns.name.is_given()) {}

bool TableReader::next(Row& row) {
    if (!planned_ && held_.empty())
        take_sample();
    if (!held_.empty()) {
        current_ = std::move(held_.front());
        held_.pop_front();
        row.text = current_.view();
        row.place = {lines_.place().file, current_.number};
    } else if (Line line; lines_.next(line)) {
        // Field by field: a copy of the whole would wait for the stores that made it.
        row.text = {line.text.data(), line.text.size()};
        row.place.line = lines_.place().line;
        row.place.file = lines_.place().file;
    } else {
        return false;
    }
    clean_text_ = clean_line_.clean_padded(PaddedText::in_padded_buffer(row.text));
    row.kind = kind_of(clean_text_, row.place.line);
    if (row.kind != LineKind::data)
        return true;
    if (cells_.cut(clean_text_) == CutState::open_quote)
        close_quotes(row);
    if (cells_.repeats_header())
        row.kind = LineKind::heading;
    return true;
}

LineKind TableReader::kind_of(std::string_view text, uint64_t number) {
    const auto kind = kind_of_line(text, plan_.dialect ? plan_.dialect->separator : '\0');
    if (in_html_comment_ || (kind == LineKind::comment && trim(text).starts_with("<!--"))) {
        in_html_comment_ = text.find("-->") == npos;
        return LineKind::comment;
    }
    if (kind == LineKind::heading && lines_.is_operand())
        return LineKind::data;
    // "#" may head a column of row numbers.
    const bool is_header = number == header_line_ && text.size() > 1 && contains("\t;,", text[1]);
    return number <= header_line_ && (kind == LineKind::data || is_header) ? LineKind::heading
                                                                           : kind;
}

bool TableReader::hold_line() {
    Line line;
    if (!lines_.next(line))
        return false;
    held_.push_back({with_padding(line.text), lines_.place().line});
    return true;
}

bool TableReader::has_line_at_hand() const {
    return lines_.is_regular_file() || lines_.is_operand() ||
           options_.patience == Patience::sample || lines_.buffered().find_first_of("\r\n") != npos;
}

/// False at the end, and when the sample is full.
bool TableReader::add_to_sample() {
    if (!hold_line())
        return false;
    const HeldLine& line = sample_.emplace_back(
        HeldLine{with_padding(clean_line_.clean(held_.back().view())), held_.back().number});
    const bool is_row = kind_of_line(line.view(), '\0') == LineKind::data;
    last_row_ = is_row ? line.number : last_row_;
    sampled_rows_ += is_row ? 1 : 0;
    sampled_key_ = sampled_key_ || (is_row && holds_key(line.view(), key_type_));
    sampled_bytes_ += line.text.size();
    if (sampled_rows_ == 0 && sample_.size() > most_title_lines)
        sample_.pop_front();
    return sampled_rows_ <= sample_lines + most_title_lines && held_.size() < most_held_lines &&
           sampled_bytes_ < most_held_bytes;
}

/// Holds the lines that are at hand, and any more that it takes to tell a title from a row.
void TableReader::take_sample() {
    const auto may_change = [this] {
        return !sampled_key_ && sampled_rows_ <= most_title_lines + 1;
    };
    const bool may_wait = options_.patience == Patience::header && !lines_.is_terminal();
    bool more = true;
    do {
        while ((more = add_to_sample()) && has_line_at_hand()) {
        }
        plan_again();
    } while (more && may_wait && may_change() && last_row_ > header_line_);
    planned_ = !may_change() || held_.empty() || sample_.size() >= most_held_lines;
    sampled_bytes_ = 0;
    if (planned_)
        sample_.clear();
    for (const auto& [option, choice] :
         {std::pair{"--column", &options_.columns.key}, {"--name-column", &options_.columns.name}})
        if (last_row_ > header_line_ && !choice->heading.empty() &&
            find_heading(plan_.headings, choice->heading) == npos)
            throw Failure(Status::usage, concat(option, ": no header row names a column ",
                                                quote(choice->heading)));
}

void TableReader::plan_again() {
    Lines texts;
    for (const HeldLine& line : sample_)
        texts.push_back(line.view());
    // Operands have no header, and what is typed or asked for has no title.
    const bool takes_titles =
        lines_.is_regular_file() || (options_.use != Use::questions && !lines_.is_terminal());
    plan_ = make_plan(texts, key_type_, options_.columns, options_.use,
                      lines_.is_operand() ? 0
                      : takes_titles      ? most_title_lines + 1
                                          : 1);
    header_line_ = plan_.header == npos ? 0 : sample_[plan_.header].number;
}

/// Joins the lines of a row whose quoted cell goes on, unless the quote seems a stray one that
/// would swallow the rows below.
void TableReader::close_quotes(Row& row) {
    bool keyed = cells_.has_key_cell();
    current_.text = with_padding(row.text); // reading on moves the LineReader's buffer
    std::string joined(current_.view());
    const auto cut = [this](const HeldLine& line) {
        return cells_.cut(clean_text_ =
                              clean_line_.clean_padded(PaddedText::in_padded_buffer(line.view())));
    };
    for (size_t i = 0;
         i < most_quoted_lines && !lines_.is_terminal() && (i < held_.size() || hold_line()); ++i) {
        joined += concat('\n', held_[i].view());
        if (joined.size() > longest_line)
            throw Failure(Status::failed,
                          concat(row.place.text(), ": row longer than the limit of 1 MiB"));
        HeldLine line = held_[i];
        std::erase(line.text, '"');
        cut(line);
        if (cells_.has_key_cell() && std::exchange(keyed, true))
            break;
        line.text = with_padding(joined);
        const CutState state = cut(line);
        if (state == CutState::open_quote)
            continue;
        if (state != CutState::broken_quote) {
            held_.erase(held_.begin(), held_.begin() + static_cast<ptrdiff_t>(i + 1));
            current_.text = std::move(line.text);
        }
        break;
    }
    row.text = current_.view();
    cut(current_);
}

} // namespace nsap
