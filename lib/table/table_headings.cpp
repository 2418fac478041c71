// The part of TableReader that tells which lines are not data: comments, titles and headers.
#include "table/table.h"

namespace nsap {
namespace {

constexpr size_t most_title_lines = 10;

/// The line under a header in Markdown and in the output of routers and databases.
bool is_rule(std::string_view text) {
    return text.find_first_not_of("-=+|:`, \t;") == npos &&
           (text.find("--") != npos || text.find("==") != npos || text.find("|-") != npos ||
            text.starts_with("```"));
}

/// #N/A, #REF! and their translations, which begin a row and not a comment.
bool starts_with_spreadsheet_error(std::string_view text) {
    const auto cell = text.substr(0, text.find_first_of("\t;,|"));
    return is_one_of(cell, "#N/A #NV #N/D #N/B") ||
           (cell.size() > 3 && cell[0] == '#' && contains("!?", cell.back()) &&
            cell.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/0", 1) == cell.size() - 1 &&
            cell.size() < text.size());
}

bool bears_out(const Header& header, const std::vector<Cell>& row) {
    return row.size() >= header.width && row[0].is_word &&
           std::any_of(row.begin(), row.end(), [&header](const Cell& cell) {
               const auto names_it = [&cell](const auto& columns) {
                   return std::count(columns.begin(), columns.end(), cell.column) > 0;
               };
               return cell.likeness != Likeness::none &&
                      (header.name ? header.name != cell.column
                                   : names_it(header.keys) || names_it(header.weak_keys));
           });
}

} // namespace

Row::Kind TableReader::kind_of(std::string_view text) {
    if (!text.empty() && (is_digit(text[0]) || is_letter(text[0])))
        return Row::Kind::data;
    if (is_comment(text))
        return Row::Kind::comment;
    if (text.find_first_not_of(" \t,;|\"") == npos)
        return Row::Kind::blank;
    return is_rule(text) && !lines_.is_operand() ? Row::Kind::heading : Row::Kind::data;
}

bool TableReader::is_comment(std::string_view text) {
    if (separator_ == '\t' && picker_.header() && text.starts_with('\t'))
        return false;
    text = trim(text);
    if (text.size() < 2 || !contains("#;!", text[0]))
        return !text.empty() && contains("#;!", text[0]);
    if (starts_with_spreadsheet_error(text))
        return false;
    // "#" may head a column of row numbers, and ";" may follow an empty cell.
    if (text[0] == '#' && contains("\t;,", text[1]) && !settled_)
        return split(text, std::nullopt) != Quotes::balanced || has_key() || !as_header(text);
    if (text[0] != ';' || (separator_ && separator_ != ';') || text.find_first_not_of(';') == npos)
        return true;
    split_cells(text, ';', subject_, cells_);
    const bool keyed = std::any_of(cells_.begin(), cells_.end(), [](const Cell& cell) {
        return cell.likeness != Likeness::none && !cell.is_word;
    });
    const bool has_second = contains(text.substr(text.find_first_not_of(';')), ';');
    if (separator_)
        return !keyed && !has_second && is_blank(text[text.find_first_not_of(';')]);
    row_separator_ = ';';
    return !has_second || is_blank(text[1]) || (!keyed && (settled_ || !as_header(text)));
}

std::optional<Header> TableReader::as_header(std::string_view text) {
    auto header = read_header(text, row_separator_, cells_, subject_, options_.columns);
    // A title such as "NSAP, December" passes for a header until a fuller one comes.
    const auto& current = picker_.header();
    if (!header || (current && current->name && (!header->name || header->keys.empty())))
        return {};
    if (header->width == 1 && (options_.titles == Titles::in_regular_files || lines_.is_terminal()))
        header->certain = false; // "net" may be a host to look up
    return header;
}

void TableReader::adopt(Header header) {
    separator_ = header.width > 1 ? std::optional(header.separator) : std::nullopt;
    picker_.set_header(std::move(header));
}

/// For a line before the first row: whether it is a header or a title.
bool TableReader::is_heading(Row& row) {
    const auto text = clean_line_.clean(row.text);
    split(text, std::nullopt);
    settled_ = has_key();
    if (settled_)
        return false;
    auto header = as_header(text);
    if (header && header->certain) {
        adopt(*std::move(header));
        return true;
    }
    keep_text(row);
    return find_header_below(std::move(header));
}

/// `doubtful` is the current line read as a header, if it can be. Marks the titles among held_.
bool TableReader::find_header_below(std::optional<Header> doubtful) {
    const bool takes_titles =
        lines_.is_regular_file() ||
        (options_.titles != Titles::in_regular_files && !lines_.is_terminal());
    const bool may_wait =
        lines_.is_regular_file() || (takes_titles && options_.titles == Titles::always);
    size_t titles = ++title_lines_;
    size_t doubtful_end = 0;
    const auto mark = [this](size_t end) {
        for (size_t i = 0; i < end; ++i)
            held_[i].heading = kind_of(clean_line_.clean(held_[i].text)) == Row::Kind::data;
        return true;
    };
    for (size_t i = 0; titles <= (takes_titles ? most_title_lines : 0) + (doubtful ? 1 : 0); ++i) {
        if (i == held_.size() && !may_wait && lines_.buffered().empty()) {
            settled_ = !takes_titles;
            return false;
        }
        if (i == held_.size() && !hold_line())
            break;
        const auto text = clean_line_.clean(held_[i].text);
        if (kind_of(text) != Row::Kind::data)
            continue;
        split(text, std::nullopt);
        if (has_key()) {
            settled_ = true;
            if (!doubtful || !bears_out(*doubtful, cells_))
                return false;
            adopt(*std::move(doubtful));
            return mark(doubtful_end);
        }
        doubtful = as_header(text);
        doubtful_end = i + 1;
        if (doubtful && doubtful->certain && takes_titles && titles <= most_title_lines)
            return mark(i);
        ++titles;
    }
    settled_ = true;
    return false;
}

} // namespace nsap
