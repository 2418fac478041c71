#include "formats/table/plan.h"

#include "formats/table/columns.h"
#include "formats/table/header.h"
#include "formats/table/line_kind.h"
#include "formats/table/separator.h"
#include "io/line_reader.h"

#include <deque>

namespace nsap {
namespace {

/// The most cells that at least a quarter of the rows have.
size_t usual_width(const std::vector<Cells>& rows) {
    std::vector<size_t> widths;
    widths.reserve(rows.size());
    for (const Cells& row : rows)
        widths.push_back(row.size());
    std::sort(widths.begin(), widths.end());
    return widths.empty() ? 1 : widths[widths.size() - 1 - (widths.size() - 1) / 4];
}

class Planner {
public:
    Planner(std::span<const std::string_view> sample, const KeyType& key_type,
            const Columns& chosen, Use use)
        : key_type_(key_type), chosen_(chosen), use_(use) {
        for (const auto line : sample) {
            const LineKind kind = kind_of_line(line, '\0');
            const bool is_row = kind == LineKind::data && !(use == Use::hosts && is_name_map(line));
            const auto text = padded(line);
            lines_.push_back(
                {text, kind == LineKind::comment, is_row, is_row && holds_key(text, key_type)});
        }
    }

    Plan plan(size_t header_within) {
        const size_t first =
            std::find_if(lines_.begin(), lines_.end(), [](auto& line) { return line.keyed; }) -
            lines_.begin();
        Plan best = without_header();
        int best_merit = 0;
        size_t titles = 0;
        for (size_t at = 0; at < first && titles < header_within; ++at) {
            if (!lines_[at].is_row && (!lines_[at].is_comment || at + nearest_comments < first))
                continue;
            titles += lines_[at].is_row ? 1 : 0;
            Plan plan;
            if (const int merit = try_header(at, plan); merit > best_merit) {
                best_merit = merit;
                best = std::move(plan);
            }
        }
        return best;
    }

private:
    struct SampleLine {
        std::string_view text;
        bool is_comment, is_row, keyed;
    };
    static constexpr size_t nearest_comments = 3;

    std::string_view padded(std::string_view text) {
        return std::string_view(padded_.emplace_back(text).append(LineReader::padding, '\0'))
            .substr(0, text.size());
    }

    /// Those with a key, if there are any: the others may be titles or totals.
    Lines rows_from(size_t first, bool keyed_only) const {
        Lines rows;
        for (size_t at = first; at < lines_.size(); ++at)
            if (keyed_only ? lines_[at].keyed : lines_[at].is_row)
                rows.push_back(lines_[at].text);
        return rows.empty() && keyed_only ? rows_from(first, false) : rows;
    }

    std::vector<Cells> cut_all(const Lines& rows, const TableDialect& dialect) const {
        std::vector<Cells> all(rows.size());
        for (size_t at = 0; at < rows.size(); ++at) {
            split_line(rows[at], dialect, key_type_, all[at]);
            std::transform(all[at].begin(), all[at].end(), all[at].begin(), value_of);
        }
        return all;
    }

    Plan without_header() const {
        const Lines lines = rows_from(0, true);
        Plan plan;
        plan.dialect = choose_cutting(lines, "", key_type_);
        auto rows = cut_all(lines, *plan.dialect);
        plan.width = usual_width(rows);
        const char separator = plan.dialect->separator;
        for (Cells& row : rows) // where a tab follows the address, the names share a cell
            if (separator == '\t' && row.size() == 2 &&
                key_type_.address_match(row[0]) != AddressMatch::none)
                row[1] = row[1].substr(0, row[1].find(' '));
        choose_columns(plan, rows, key_type_, chosen_, use_);
        plan.has_aliases = plan.key == 0 && !chosen_.name.is_given() &&
                           (separator == blanks || separator == '\t') &&
                           (plan.name == 1 || plan.name == npos);
        plan.needs_full_width = plan.needs_full_width && !plan.has_aliases;
        plan.named_by_files = use_ == Use::hosts && key_type_.syntax != nullptr &&
                              !chosen_.name.is_given() && !lines.empty() &&
                              std::all_of(lines.begin(), lines.end(),
                                          [this](auto line) { return is_from_grep(line); });
        if (plan.width == 1 ||
            std::none_of(lines_.begin(), lines_.end(), [](auto& line) { return line.keyed; }))
            plan.dialect.reset();
        return plan;
    }

    int try_header(size_t at, Plan& plan) {
        const bool commented = lines_[at].is_comment;
        std::string text(commented ? uncommented(lines_[at].text) : lines_[at].text);
        if (commented && text.find("!!") != npos) { // a wiki's
            text.insert(0, 1, '!');
            std::replace(text.begin(), text.end(), '!', '|');
        }
        const auto header = padded(text);
        const Lines keyed = rows_from(at + 1, true);
        plan.header = at;
        plan.dialect = choose_cutting(keyed.empty() ? Lines{header} : keyed, header, key_type_);
        plan.dialect->squeezed = false;
        if (!contains(header, plan.dialect->separator) && plan.dialect->separator != blanks)
            return is_lone_heading(header) && !commented ? title_only(at, plan) : 0;
        if (plan.dialect->separator == blanks && !commented)
            plan.dialect->starts = column_starts(header, keyed);
        const auto rows = cut_all(rows_from(at + 1, false), *plan.dialect);
        plan.headings = headings_of(header, *plan.dialect, usual_width(rows), key_type_);
        plan.width = plan.headings.size();
        choose_columns(plan, rows, key_type_, chosen_, use_);
        plan.has_aliases =
            plan.dialect->separator == blanks && plan.key == 0 && plan.name == 1 &&
            (plan.width == 2 ||
             (plan.width > 2 && read_heading(plan.headings[2]).topic == Topic::alias));
        if (plan.has_aliases && plan.width > 2)
            plan.dialect->starts.clear();
        // A remark has words too, so one counts only if it is just what a header would be.
        if (commented &&
            (!plan.key_is_settled || plan.width != usual_width(rows) || plan.width < 2 ||
             (plan.address_match == AddressMatch::none && !keyed.empty()) || !plan.name_is_settled))
            return 0;
        const int merit =
            header_merit(plan, rows, key_type_, chosen_, commented ? Use::filter : use_);
        return plan.width == 1 && merit > 0 && usual_width(rows) > 1 ? title_only(at, plan)
                                                                     : 2 * merit - int{commented};
    }

    /// A file's name, and a statement that no name follows.
    bool is_from_grep(std::string_view line) const {
        Cells words;
        cut_words(line, key_type_, words);
        return !file_before_colon(line).empty() &&
               key_type_.address_match(words[0]) == AddressMatch::none &&
               !is_likely_name(words.back(), key_type_);
    }

    bool is_lone_heading(std::string_view line) const {
        const Heading heading = read_heading(line);
        return heading.exact && heading.topic == Topic::nsap;
    }

    /// "NSAP" alone, above rows of several cells.
    int title_only(size_t at, Plan& plan) const {
        plan = without_header();
        plan.header = at;
        return 1;
    }

    const KeyType& key_type_;
    const Columns& chosen_;
    Use use_;
    std::deque<std::string> padded_;
    std::vector<SampleLine> lines_;
};

} // namespace

Plan make_plan(std::span<const std::string_view> sample, const KeyType& key_type,
               const Columns& columns, Use use, size_t header_within) {
    return Planner(sample, key_type, columns, use).plan(header_within);
}

} // namespace nsap
