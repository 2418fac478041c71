#include "table/table.h"

#include "table/aliases.h"

namespace nsap {
namespace {

constexpr size_t most_held_lines = 100; // titles with blank lines between, or one quoted cell

} // namespace

TableReader::TableReader(LineReader& lines, const Subject& subject, const TableOptions& options)
    : lines_(lines), subject_(subject), options_(options), picker_(subject, options.columns),
      settled_(lines.is_operand()) {}

bool TableReader::next(Row& row) {
    if (!fetch(row))
        return false;
    if (row.kind == Row::Kind::heading)
        return true;
    const auto text = clean_line_.clean(row.text);
    row.kind = kind_of(text);
    if (row.kind != Row::Kind::data)
        return true;
    const auto& header = picker_.header();
    const bool looks_ahead = !settled_; // which reuses clean_line_
    if ((header && header->text == text) || (looks_ahead && is_heading(row)))
        row.kind = Row::Kind::heading;
    else
        read_data(row, looks_ahead ? clean_line_.clean(row.text) : text);
    return true;
}

bool TableReader::fetch(Row& row) {
    if (held_.empty()) {
        Line line;
        if (!lines_.next(line))
            return false;
        row = {Row::Kind::data, line.text, lines_.place()};
        return true;
    }
    own_text_ = std::move(held_.front().text);
    row = {held_.front().heading ? Row::Kind::heading : Row::Kind::data, own_text_,
           held_.front().place};
    held_.pop_front();
    return true;
}

/// Before reading ahead, which moves the LineReader's buffer. The cells no longer hold.
void TableReader::keep_text(Row& row) {
    row.text = own_text_ = std::string(row.text);
    cells_.clear();
}

bool TableReader::hold_line() {
    Line line;
    if (held_.size() >= most_held_lines || !lines_.next(line))
        return false;
    held_.push_back({std::string(line.text), lines_.place()});
    return true;
}

Quotes TableReader::split(std::string_view text, std::optional<char> separator) {
    row_separator_ = separator ? *separator : find_separator(text, subject_);
    // Tabs are blanks too, where all that they separate is hex.
    if (row_separator_ == '\t' && subject_.spaced_hex && !picker_.header() &&
        text.find('\t') != text.rfind('\t') && is_spaced_hex(text))
        row_separator_ = blanks;
    if (!contains(text, row_separator_) && !text.starts_with('"'))
        row_separator_ = blanks;
    return split_cells(text, row_separator_, subject_, cells_);
}

bool TableReader::has_key() const {
    if (cells_.size() == 1 && !cells_[0].text.empty() && is_digit(cells_[0].text[0]) &&
        is_spaced_hex(cells_[0].text))
        return true;
    return std::any_of(cells_.begin(), cells_.end(),
                       [](const Cell& cell) { return cell.likeness != Likeness::none; });
}

/// Joins the lines of a row whose quoted cell goes on. False, and nothing consumed, if the quote
/// seems a stray one: it would swallow the rows below.
bool TableReader::close_quotes(Row& row) {
    bool keyed = has_key();
    keep_text(row);
    std::string joined = own_text_;
    for (size_t i = 0; !lines_.is_terminal() && (i < held_.size() || hold_line()); ++i) {
        joined += concat('\n', held_[i].text);
        if (joined.size() > longest_line)
            throw Failure(Status::failed,
                          concat(row.place.text(), ": row longer than the limit of 1 MiB"));
        auto unquoted = held_[i].text;
        std::erase(unquoted, '"');
        split_cells(unquoted, row_separator_, subject_, cells_);
        if (std::any_of(
                cells_.begin(), cells_.end(),
                [](const Cell& cell) { return !cell.is_word && cell.likeness > Likeness::bare; }) &&
            std::exchange(keyed, true))
            return false;
        const Quotes quotes = split_cells(joined, row_separator_, subject_, cells_);
        if (quotes == Quotes::broken)
            return false;
        if (quotes == Quotes::balanced) {
            held_.erase(held_.begin(), held_.begin() + static_cast<ptrdiff_t>(i + 1));
            row.text = own_text_ = std::move(joined);
            split_cells(clean_line_.clean(row.text), row_separator_, subject_, cells_);
            return true;
        }
    }
    return false;
}

void TableReader::read_data(Row& row, std::string_view text) {
    if (split(text, separator_) == Quotes::open && !close_quotes(row)) {
        key_ = Problem{concat(quote(row.text), " has a quote that is not closed")};
        return;
    }
    if (cells_.empty())
        cells_.push_back({trim(text), 0, Likeness::none, true});
    // A lone cell shows no separator, and a line with no key may not be part of the table.
    if (!separator_ && cells_.size() > 1 && has_key())
        separator_ = row_separator_;
    key_ = picker_.pick_key(cells_, row_separator_ != blanks);
}

Result<std::string_view> TableReader::key_text() const {
    if (!key_)
        return key_.problem();
    if ((*key_)->text.empty())
        return Problem{concat(quote_row(cells_), " has no ", subject_.noun, " in column ",
                              (*key_)->column + 1)};
    return (*key_)->text;
}

Result<std::string_view> TableReader::name(const Cell* beside) {
    after_name_ = {};
    const bool hosts_layout =
        beside == cells_.data() &&
        (picker_.header() ? picker_.header()->allows_aliases : !knows_name_column());
    const auto cell = picker_.pick_name(cells_, row_separator_ != blanks, beside);
    if (cell && hosts_layout)
        after_name_ = words_after(**cell, cells_, row_separator_ != blanks);
    if (cell)
        return (*cell)->text;
    if (hosts_layout && row_separator_ == '\t')
        after_name_ = names_after_tab(cells_);
    if (after_name_.empty())
        return cell.problem();
    return take_word(after_name_);
}

std::vector<std::string_view> TableReader::aliases() const {
    return aliases_in(after_name_, subject_);
}

} // namespace nsap
