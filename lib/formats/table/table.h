// The one reader of lines and tables, used by every tool. It takes a sample, makes a TablePlan of
// it, and then hands out the rows.
//
// A file's sample is its first hundred rows. A pipe must be answered at once, so its plan is made
// from the lines up to the first key, unless that row can be read in two ways. How much of a pipe
// happens to have arrived never matters. With -d there is no sample.
#pragma once

#include "formats/table/plan.h"
#include "formats/table/row.h"
#include "io/line_reader.h"
#include "io/pasted.h"

namespace nsap {

/// What the reader of a pipe may wait for before it hands out a line that has no key: nothing, the
/// first key (which shows whether the line is a title), or the whole sample.
enum class Patience { nothing, header, sample };

struct TableOptions {
    Columns columns;
    TableUse use = TableUse::hosts;
    Patience patience = Patience::sample;
    /// The caller pairs each address with the row's name. TableUse::hosts implies this.
    bool reads_names = false;
};

/// Its views last until the next row is read.
struct TableRow {
    LineKind kind = LineKind::blank;
    std::string_view text; // as it came; it holds line feeds if a quoted cell does
    Place place;
};

class TableReader {
public:
    /// The arguments must outlive the reader.
    TableReader(LineReader& lines, const KeyType& key_type, const TableOptions& options);

    bool next(TableRow& row);

    /// The reader of the last row, which must be data.
    RowReader& cells() { return cells_; }
    /// The last row's text without what pasting leaves. The cells are views of this.
    std::string_view clean_text() const { return clean_text_; }
    /// Where a cell's text stands in the row's original text.
    std::string_view in_row(std::string_view cell_text) const {
        return clean_line_.original(cell_text);
    }
    /// Whether the last row is the header, or repeats it.
    bool is_at_header() const { return last_line_ == plan_.header_line || is_at_repeated_header_; }
    /// What separates the cells of the last row.
    char separator() const;
    /// The number of the last row's last line.
    uint64_t last_line() const { return last_line_; }

    /// The plan that rows are read by. It is final from the first row that holds a key.
    const TablePlan& plan() const { return plan_; }
    /// For TableUse::hosts: the plan of the whole sample, once, as soon as that has been read. It
    /// serves for warnings. It differs from plan() only if a pipe was answered early.
    std::optional<TablePlan> take_sampled_plan() { return std::exchange(sampled_plan_, {}); }
    bool has_sampled_plan() const { return sampled_plan_.has_value(); }
    std::optional<Choice> name_choice() const { return name_column_choice(plan_, plan_); }
    Place header_place() const { return {lines_.place().file, plan_.header_line}; }
    const KeyType& key_type() const { return key_type_; }

    /// Whether the caller may take lines straight from the LineReader, because the plan is final
    /// and no line is held.
    bool may_skip_lines() const;

private:
    enum class Stage {
        planning,
        reviewing, // the plan is final, but the sample is still being completed
        reading,
    };

    /// How a line would be split if it began inside a quoted cell.
    struct QuotedLine {
        bool stays_open;
        bool has_key_cell;
    };
    struct HeldLine {
        std::string text;
        uint64_t number = 0;
        std::optional<QuotedLine> when_quoted{}; // worked out at most once
    };

    bool next_exact(TableRow& row);
    bool hold_line();
    bool sample_next_line();
    void read_ahead();
    void read_whole_sample();
    void read_sample_from_pipe();
    void read_line_from_terminal();
    bool waits_for_key() const;
    bool first_row_is_ambiguous() const;
    TablePlan plan_from_sample() const;
    void finish_planning(bool has_whole_sample);
    void check_chosen_headings() const;
    void require_chosen_headings() const;
    LineKind kind_of(std::string_view text, uint64_t number);
    QuotedLine read_as_quoted(std::string_view line);
    size_t count_continuation_lines(const TableRow& row, bool has_key_cell);
    void join_quoted_lines(TableRow& row);

    LineReader& lines_;
    const KeyType& key_type_;
    const TableOptions& options_;
    Stage stage_ = Stage::planning;
    TableSample sample_;
    TablePlan plan_;
    std::optional<TablePlan> sampled_plan_;
    RowReader cells_;
    LineClassifier classifier_;
    std::deque<HeldLine> held_; // read from the LineReader, but not yet handed out
    size_t held_bytes_ = 0;     // since the last call of read_ahead()
    bool has_ended_ = false;
    bool is_at_repeated_header_ = false;
    bool has_read_row_ = false; // from a terminal, where only the first row may be a header
    std::string current_;       // the row's text, when it is not in the LineReader's buffer
    CleanLine clean_line_;
    std::string_view clean_text_;
    uint64_t last_line_ = 0;
};

} // namespace nsap
