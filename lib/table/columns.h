// Choosing a row's key and name among its cells. nsap(7) states the rules.
#pragma once

#include "table/header.h"

namespace nsap {

class ColumnPicker {
public:
    ColumnPicker(const Subject& subject, const Columns& columns)
        : subject_(subject), columns_(columns) {}

    const std::optional<Header>& header() const { return header_; }
    void set_header(Header header) { header_ = std::move(header); }
    /// Whether a line of one cell has its key there.
    bool takes_lone_cell() const {
        return columns_.key.number <= 1 && (!header_ || header_->width == 1);
    }

    /// The key's cell, which may be empty. `separated`: the cells were not cut at blanks.
    Result<const Cell*> pick_key(const std::vector<Cell>& cells, bool separated);
    /// `key` is null for a row that may have none.
    Result<const Cell*> pick_name(const std::vector<Cell>& cells, bool separated, const Cell* key);
    bool is_name_column(size_t column) const;
    bool knows_name_column() const {
        return columns_.name.number != 0 || (header_ && header_->name);
    }

private:
    Result<const Cell*> best_of(const std::vector<Cell>& cells,
                                const std::vector<size_t>* columns) const;
    Result<const Cell*> in_column(const std::vector<Cell>& cells, size_t column) const;
    Result<const Cell*> by_header(const std::vector<Cell>& cells, bool separated);
    const Cell* remember_key(const Cell* key, const std::vector<Cell>& cells, bool separated);
    Result<const Cell*> by_likeness(const std::vector<Cell>& cells, bool separated);
    Result<const Cell*> first_cell(const std::vector<Cell>& cells) const;
    Result<const Cell*> first_host_name(const std::vector<Cell>& cells, bool separated,
                                        const Cell* key);
    bool lines_up(const std::vector<Cell>& cells, const Cell* key) const;

    /// What earlier rows of the same width showed, so that a gap is not filled from another column.
    struct Habit {
        size_t column = npos;
        size_t width = 0;
        Likeness likeness = Likeness::none;
    };

    const Subject& subject_;
    const Columns& columns_;
    std::optional<Header> header_;
    Habit key_habit_, name_habit_;
};

/// A host name that is no number, address or date, and so can be taken for a row's name.
bool is_likely_name(const Cell& cell);

} // namespace nsap
