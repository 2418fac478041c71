// The one reader of lines and tables, used by every tool.
#pragma once

#include "io/line_reader.h"
#include "io/pasted.h"
#include "table/columns.h"

#include <deque>

namespace nsap {

/// When to read ahead for a header row, so that the lines above it pass as its title.
enum class Titles { always, if_at_hand, in_regular_files };

struct TableOptions {
    Columns columns;
    Titles titles = Titles::always;
};

/// Its views last until the next row is read.
struct Row {
    enum class Kind { blank, comment, heading, data };
    Kind kind = Kind::blank;
    std::string_view text; // as it came; it holds line feeds if a quoted cell does
    Place place;
};

class TableReader {
public:
    /// The arguments must outlive the reader.
    TableReader(LineReader& lines, const Subject& subject, const TableOptions& options);

    bool next(Row& row);

    // These concern the last row, which must be data.

    /// The key's cell, which may be empty.
    const Result<const Cell*>& key() const { return key_; }
    /// The key's text, which is not empty.
    Result<std::string_view> key_text() const;
    /// Where a cell's text stands in the row's.
    std::string_view in_row(std::string_view cell_text) const {
        return clean_line_.original(cell_text);
    }
    /// The row's name, which the caller must check. `beside` is the key, or null if there is none.
    Result<std::string_view> name(const Cell* beside);
    /// After name(): the further names on a line that is laid out as a hosts file.
    std::vector<std::string_view> aliases() const;
    bool is_name_cell(const Cell& cell) const { return picker_.is_name_column(cell.column); }
    bool knows_name_column() const { return picker_.knows_name_column(); }

    /// Whether a line that is a key alone may be taken straight from the LineReader.
    bool may_skip_lines() const { return settled_ && held_.empty() && picker_.takes_lone_cell(); }

private:
    struct HeldLine {
        std::string text;
        Place place;
        bool heading = false;
    };

    bool fetch(Row& row);
    void keep_text(Row& row);
    bool hold_line();
    Row::Kind kind_of(std::string_view text);
    bool is_comment(std::string_view text);
    Quotes split(std::string_view text, std::optional<char> separator);
    void adopt(Header header);
    bool has_key() const;
    std::optional<Header> as_header(std::string_view text);
    bool is_heading(Row& row);
    bool find_header_below(std::optional<Header> doubtful);
    bool close_quotes(Row& row);
    void read_data(Row& row, std::string_view text);

    LineReader& lines_;
    const Subject& subject_;
    const TableOptions& options_;
    ColumnPicker picker_;
    std::deque<HeldLine> held_; // read ahead
    std::string own_text_;      // the row's text, when it is not in the LineReader's buffer
    CleanLine clean_line_;
    std::vector<Cell> cells_;
    Result<const Cell*> key_ = nullptr;
    std::string_view after_name_;
    std::optional<char> separator_;
    char row_separator_ = blanks;
    size_t title_lines_ = 0;
    bool settled_ = false; // no header can follow
};

} // namespace nsap
