// The one reader of lines and tables, used by every tool: it samples, plans, and hands out rows.
#pragma once

#include "formats/table/line_kind.h"
#include "formats/table/row.h"
#include "io/line_reader.h"
#include "io/pasted.h"

#include <deque>

namespace nsap {

/// What a reader of a pipe may wait for before it gives out a line.
enum class Patience { nothing, header, sample };

struct TableOptions {
    Columns columns;
    Use use = Use::hosts;
    Patience patience = Patience::sample;
    /// The caller pairs each address with the row's name. Use::hosts implies this.
    bool reads_names = false;
};

/// Its views last until the next row is read.
struct Row {
    LineKind kind = LineKind::blank;
    std::string_view text; // as it came; it holds line feeds if a quoted cell does
    Place place;
};

class TableReader {
public:
    /// The arguments must outlive the reader.
    TableReader(LineReader& lines, const KeyType& key_type, const TableOptions& options);

    bool next(Row& row);

    // These concern the last row, which must be data.

    RowReader& cells() { return cells_; }
    /// Its text, less what pasting leaves. The cells are views of this.
    PaddedText clean_text() const { return clean_text_; }
    /// Where a cell's text stands in the row's.
    std::string_view in_row(std::string_view cell_text) const {
        return clean_line_.original(cell_text);
    }

    /// Final from the first row that holds a key.
    const Plan& plan() const { return plan_; }
    Place header_place() const { return {lines_.place().file, header_line_}; }
    /// Whether a line that is a key alone may be taken straight from the LineReader, and so one
    /// that begins with a dotted NSAP and has nothing else like one.
    bool may_skip_lines() const {
        return planned_ && held_.empty() && !in_html_comment_ && plan_.key == 0 &&
               plan_.name != 0 && (plan_.width == 1 || !plan_.key_is_settled);
    }

private:
    struct HeldLine {
        std::string text; // with padding
        uint64_t number;

        std::string_view view() const { return {text.data(), text.size() - LineReader::padding}; }
    };

    bool hold_line();
    bool has_line_at_hand() const;
    bool add_to_sample();
    void take_sample();
    void plan_again();
    LineKind kind_of(std::string_view text, uint64_t number);
    void close_quotes(Row& row);

    LineReader& lines_;
    const KeyType& key_type_;
    const TableOptions& options_;
    Plan plan_;
    RowReader cells_;
    std::deque<HeldLine> held_;   // read ahead
    std::deque<HeldLine> sample_; // cleaned; until the plan is final
    HeldLine current_;            // the row's text, when it is not in the LineReader's buffer
    CleanLine clean_line_;
    PaddedText clean_text_;
    uint64_t header_line_ = 0;
    uint64_t last_row_ = 0; // of the sample, by its line
    size_t sampled_rows_ = 0;
    size_t sampled_bytes_ = 0;
    bool sampled_key_ = false;
    bool planned_;
    bool in_html_comment_ = false;
};

} // namespace nsap
