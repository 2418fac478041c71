#include "formats/table/line_kind.h"

#include "address/shape.h"

namespace nsap {
namespace {

/// The line under a header in Markdown and in the output of routers and databases.
bool is_rule(std::string_view text) {
    return text.starts_with("```") || text.starts_with("{|") || text == "|}" ||
           (has_only_rule_characters(text) &&
            (text.find("--") != npos || text.find("==") != npos || text.find("|-") != npos));
}

/// A database client's last line: "(2 rows)", "2 rows in set (0.00 sec)" or "2 rows selected."
bool is_row_count(std::string_view text) {
    const bool bracketed = text.starts_with('(') && text.ends_with(')');
    text = text.substr(bracketed ? 1 : 0, text.size() - (bracketed ? 2 : 0));
    return all_digits(take_word(text)) && is_one_of(take_word(text), "row rows row(s)") &&
           (bracketed || is_one_of(take_word(text), "in selected selected. returned affected"));
}

/// #N/A, #REF! and their translations, which begin a row and not a comment.
bool starts_with_spreadsheet_error(std::string_view text) {
    const auto cell = text.substr(0, text.find_first_of("\t;,|"));
    return is_one_of(cell, "#N/A #NV #N/D #N/B") ||
           (cell.size() > 3 && cell[0] == '#' && contains("!?", cell.back()) &&
            cell.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/0", 1) == cell.size() - 1 &&
            cell.size() < text.size());
}

/// Whether a leading ';' follows an empty cell.
bool starts_with_empty_cell(std::string_view text, char separator) {
    const auto rest = text.substr(std::min(text.find_first_not_of(';'), text.size()));
    if (rest.empty())
        return false;
    if (separator == '\0')
        return contains(rest, ';') && !is_blank(text[1]);
    const auto value = trim(rest);
    const bool is_lone_address = value.size() > 5 && is_digit(value[0]) && !contains(value, ' ');
    return separator == ';' && (contains(rest, ';') || !is_blank(rest[0]) || is_lone_address);
}

/// Whether what looks like a comment mark is a cell's value or follows an empty first cell.
bool mark_belongs_to_cell(std::string_view line, char separator) {
    const auto text = trim(line);
    if (separator == '\t' && line.starts_with('\t') && contains(text, '\t'))
        return true;
    if (text.starts_with(';'))
        return starts_with_empty_cell(text, separator);
    if (text.starts_with("--"))
        return text.size() > 2 && contains("\t;,|", text[2]);
    return starts_with_spreadsheet_error(text);
}

/// A quick test that most rows pass and no other line does. After any frame or quote comes a
/// letter, or a number that is not followed by "rows".
bool begins_with_value(std::string_view line) {
    while (!line.empty() && (is_blank(line[0]) || line[0] == '"' || line[0] == '|'))
        line.remove_prefix(1);
    constexpr size_t longest_count = 10;
    size_t digits = 0;
    while (digits < std::min(line.size(), longest_count) && is_digit(line[digits]))
        ++digits;
    if (digits == 0)
        return !line.empty() && is_letter(line[0]);
    return digits + 1 >= line.size() || !is_blank(line[digits]) ||
           to_lower(line[digits + 1]) != 'r';
}

size_t comment_mark_length(std::string_view text) {
    for (const std::string_view mark : {"#", ";", "!", "//", "--", "<!--"})
        if (text.starts_with(mark))
            return mark.size();
    return 0;
}

} // namespace

LineKind kind_of_line(std::string_view line, char separator) {
    if (begins_with_value(line))
        return LineKind::data;
    const auto text = trim(line);
    if (!text.starts_with(';') && text.find_first_not_of(" \t,;|\"") == npos)
        return LineKind::blank;
    if ((is_rule(text) && !text.starts_with(';')) || is_row_count(text))
        return LineKind::heading;
    const bool is_comment = comment_mark_length(text) > 0 && !mark_belongs_to_cell(line, separator);
    return is_comment ? LineKind::comment : LineKind::data;
}

LineKind LineClassifier::classify(std::string_view line, char separator) {
    const LineKind kind = in_comment_ ? LineKind::comment : kind_of_line(line, separator);
    if (in_comment_ || (kind == LineKind::comment && trim(line).starts_with("<!--")))
        in_comment_ = line.find("-->") == npos;
    return kind;
}

std::string_view uncommented(std::string_view line) {
    const auto text = trim(line);
    return text.substr(comment_mark_length(text));
}

std::string_view file_before_colon(std::string_view line) {
    const auto file = line.substr(0, line.find_first_of(" \t,;|\":"));
    const bool is_timestamp = starts_with_date(file) && !contains(file, '.');
    return file.size() < line.size() && line[file.size()] == ':' && !is_timestamp &&
                   std::ranges::any_of(file, is_letter)
               ? file
               : "";
}

} // namespace nsap
