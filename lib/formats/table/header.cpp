#include "formats/table/header.h"

namespace nsap {
namespace {

/// A line that begins with one of these is part of a router's configuration or output.
constexpr std::string_view statement_starts =
    "router interface no set delete ip clns isis version exit end show sysname description";

/// No heading is one of these words, so a comment that has one is a phrase.
constexpr std::string_view linking_words =
    "a and are as by for from in is of on or per the then to with -> =";

std::string_view before_number(std::string_view name) {
    return name.substr(0, name.find_first_of("0123456789"));
}

/// Whether a cell is like the values below it, as "switch" over "switch" or "core0" over "core1".
bool resembles_column(std::string_view cell, size_t column, const std::vector<RowValues>& rows) {
    if (cell.empty())
        return false;
    const auto stem = before_number(cell);
    const auto is_alike = [&](const RowValues& row) {
        return column < row.size() &&
               (row[column] == cell || (stem != cell && before_number(row[column]) == stem));
    };
    return stem.empty() || std::ranges::any_of(rows, is_alike);
}

bool is_plain_word(std::string_view text) {
    return !is_empty_value(text) && before_number(text) == text &&
           std::ranges::any_of(text, [](char c) { return is_letter(c) || (c & 0x80) != 0; });
}

/// The topics of those cells of a line that may be headings. A host name such as gw.example.net has
/// a known word too, but also unknown ones.
std::vector<Topic> topics_in(std::string_view line, const KeyType& key_type) {
    Cells cells;
    split_line(line, {find_separator(line, key_type)}, key_type, cells);
    std::vector<Topic> topics;
    for (const auto cell : cells) {
        const Heading heading = read_heading(value_of(cell));
        if (heading.exact || (cells.size() > 1 && !contains(cell, '.')))
            topics.push_back(heading.topic);
    }
    return topics;
}

} // namespace

std::string header_in_comment(std::string_view line) {
    std::string text(uncommented(line));
    // A MediaWiki header is written "! Name !! NET".
    if (trim(line).starts_with('!') && text.find("!!") != npos) {
        text.insert(0, 1, '!');
        std::replace(text.begin(), text.end(), '!', '|');
    }
    return text;
}

bool has_key_heading(std::string_view line, const KeyType& key_type) {
    const auto topics = topics_in(line, key_type);
    return std::ranges::any_of(topics, [&](Topic topic) { return key_type.is_named_by(topic); });
}

bool has_header_words(std::string_view line, const KeyType& key_type) {
    const auto topics = topics_in(line, key_type);
    return std::ranges::any_of(
        topics, [&](Topic topic) { return topic == Topic::name || key_type.is_named_by(topic); });
}

std::vector<std::string> headings_of(std::string_view line, TableDialect dialect, size_t width,
                                     const KeyType& key_type) {
    const bool has_double_bars = trim(line).starts_with("||") && trim(line).ends_with("||");
    dialect.merges_separators = dialect.merges_separators || has_double_bars;
    Cells cells;
    const bool in_words = split_line(line, dialect, key_type, cells) == SplitState::in_words;
    const auto continues_previous = [&cells](size_t at) {
        const bool follows_one_blank =
            cells[at].data() == cells[at - 1].data() + cells[at - 1].size() + 1;
        return follows_one_blank && continues_heading(cells[at - 1], cells[at]);
    };
    std::vector<std::string> headings;
    for (size_t at = 0; at < cells.size(); ++at) {
        const bool has_too_many = headings.size() + cells.size() - at > width;
        if (in_words && at > 0 && has_too_many && continues_previous(at))
            headings.back() += concat(' ', cells[at]);
        else
            headings.emplace_back(value_of(cells[at]));
    }
    return headings;
}

bool is_changed_header(std::string_view comment, const TablePlan& plan, const KeyType& key_type) {
    // With two columns, a change of order makes each row an error or is harmless.
    if (!plan.dialect || plan.width < 3 || plan.key >= plan.width || plan.name >= plan.width)
        return false;
    const TableDialect dialect{plan.dialect->separator, plan.dialect->has_frame};
    const bool is_plain_hosts_file = plan.has_aliases && plan.headings.empty();
    if (is_plain_hosts_file || std::ranges::count(comment, dialect.separator) < 2)
        return false;
    const auto texts = headings_of(header_in_comment(comment), dialect, plan.width, key_type);
    if (texts.size() < 3)
        return false;
    std::vector<Topic> topics;
    for (const auto& text : texts) {
        const Heading heading = read_heading(text);
        if (dialect.separator == blanks && !heading.exact)
            return false; // it may be a sentence
        topics.push_back(heading.exact ? heading.topic : Topic::unknown);
    }
    const auto names_key = [&](Topic topic) {
        return key_type.is_named_by(topic) || (topic == plan.key_topic && topic != Topic::unknown);
    };
    if (std::ranges::none_of(topics, names_key) || std::ranges::count(topics, Topic::name) == 0)
        return false;
    topics.resize(std::max(topics.size(), plan.width));
    return !names_key(topics[plan.key]) || topics[plan.name] != Topic::name;
}

HeaderTest::HeaderTest(const TablePlan& plan, const std::vector<RowValues>& rows,
                       const KeyType& key_type, const Columns& chosen)
    : plan_(plan), rows_(rows), key_type_(key_type), chosen_(chosen) {
    for (const RowValues& row : rows)
        widest_row_ = std::max(widest_row_, row.size());
    for (size_t at = 0; at < plan.headings.size(); ++at) {
        filled_headings_ += plan.headings[at].empty() ? 0 : 1;
        known_headings_ += heading_at(at).exact ? 1 : 0;
        resembles_rows_ = resembles_rows_ || resembles_column(plan.headings[at], at, rows);
    }
}

bool HeaderTest::is_header(TableUse use) const {
    if (use == TableUse::hosts && has_shape_of_header())
        return true;
    if (plan_.dialect->separator == blanks && plan_.dialect->column_starts.empty())
        return is_header_of_words(use);
    return names_key() || names_name();
}

bool HeaderTest::is_commented_header(size_t row_width) const {
    const bool is_over_keys = plan_.address_match != AddressMatch::none || rows_.empty();
    const bool is_phrase = plan_.dialect->separator == blanks &&
                           std::ranges::any_of(plan_.headings, [](const auto& word) {
                               return is_one_of(word, linking_words);
                           });
    return !is_phrase && plan_.key_is_settled && plan_.name_is_settled && is_over_keys &&
           plan_.width >= 2 && plan_.width == row_width && is_header(TableUse::filter);
}

HeaderScore HeaderTest::score(bool is_comment) const {
    return {filled_headings_ > 1, names_key(), names_name(), !is_comment};
}

Heading HeaderTest::heading_at(size_t column) const {
    return column < plan_.headings.size() ? read_heading(plan_.headings[column]) : Heading();
}

bool HeaderTest::names_key() const {
    if (find_heading(plan_.headings, chosen_.key.heading) != npos)
        return true;
    if (!heading_names_key(plan_, key_type_))
        return false;
    if (heading_at(plan_.key).exact)
        return true;
    // With unknown words beside the known one, the cell may be a host name such as gw.example.net.
    return plan_.address_match != AddressMatch::none && !resembles_rows_ &&
           plan_.headings.size() > 1 && !contains(plan_.headings[plan_.key], '.');
}

bool HeaderTest::names_name() const {
    if (find_heading(plan_.headings, chosen_.name.heading) != npos)
        return true;
    const Heading heading = heading_at(plan_.name);
    if (heading.topic != Topic::name || !heading.exact || resembles_rows_)
        return false;
    // In the row "core2,router", the word is a role and not a heading.
    const bool may_be_role = heading.rank == NamePriority::device && plan_.name > 0 &&
                             known_headings_ < filled_headings_;
    return !may_be_role || names_key();
}

/// Words between single blanks may be a sentence, so they must name the key and fit the rows.
bool HeaderTest::is_header_of_words(TableUse use) const {
    const size_t headings = plan_.headings.size();
    if (!names_key())
        return false;
    if (plan_.address_match != AddressMatch::none) {
        const bool ends_with_aliases = heading_at(headings - 1).topic == Topic::alias;
        return widest_row_ >= headings - (ends_with_aliases ? 1 : 0);
    }
    if (headings == 1)
        return use != TableUse::questions; // a host may be called "net"
    return headings == 2 && names_name();
}

/// A header in an unknown language is as wide as a row, has a word above the keys, and is unlike
/// the rows.
bool HeaderTest::has_shape_of_header() const {
    const auto& headings = plan_.headings;
    if (headings.size() < 2 || plan_.key >= headings.size() || resembles_rows_ ||
        plan_.address_match == AddressMatch::none || !is_plain_word(headings[plan_.key]))
        return false;
    if (plan_.dialect->separator == blanks && is_one_of(headings[0], statement_starts))
        return false;
    return std::ranges::any_of(rows_,
                               [&](const RowValues& row) { return row.size() == headings.size(); });
}

} // namespace nsap
