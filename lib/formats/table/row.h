// Reading one row of a table as its TablePlan says. Nothing is remembered from one row to the next.
#pragma once

#include "formats/table/plan.h"

namespace nsap {

class RowReader {
public:
    /// The arguments must outlive the reader. Its results are views of the line.
    RowReader(const TablePlan& plan, const KeyType& key_type, TableUse use)
        : plan_(plan), key_type_(key_type), use_(use) {}

    /// Splits the line into cells, which the other functions then read.
    SplitState split(std::string_view line);
    const Cells& cells() const { return cells_; }
    bool repeats_header() const {
        return !plan_.headings.empty() && repeats_heading(plan_.key) && repeats_other_headings();
    }
    /// The first column whose whole cell is a dotted key, or npos.
    size_t find_key_cell() const;

    /// The key, which is empty if its cell is.
    Result<std::string_view> key();
    /// The key, or a Problem if there is none.
    Result<std::string_view> filled_key();

    // Call key() or filled_key() before the functions below.

    std::string_view found_key() const { return key_; }
    /// The caller checks that it is a host name.
    Result<std::string_view> name();
    /// After name(): the further names on a line of a hosts file.
    Cells aliases() const;
    /// The value in the plan's name column, whatever it is.
    std::string_view planned_name() const { return value_at(plan_.name); }
    /// The area or mask that completes the key, or empty.
    std::string_view complement() const { return value_at(plan_.complement); }
    /// Whether the row lacks cells, so that a later one may have moved into the name's column.
    bool name_may_be_shifted() const {
        return cells_.size() < plan_.width && name_column_ > key_column_ && !plan_.has_aliases &&
               !is_in_words() && name_column_ + 1 < plan_.width;
    }
    /// The name that a row without an address asks for, even if it stands in the key's column.
    Result<std::string_view> name_to_ask(bool key_is_chosen);

private:
    std::string_view value_at(size_t column) const {
        if (column >= cells_.size())
            return {};
        if (plan_.is_exact)
            return exact_value(cells_[column]);
        const auto value = value_of(cells_[column]);
        return is_empty_value(value) && cells_.size() > 1 ? value.substr(0, 0) : value;
    }
    bool has_key_at(size_t column) const {
        return key_type_.address_match(value_at(column)) > AddressMatch::prefix;
    }
    bool repeats_heading(size_t column) const {
        return column >= plan_.headings.size() ||
               (column < cells_.size() &&
                equal_fold(value_of(cells_[column]), plan_.headings[column]));
    }
    /// The only word beside a key need not have a letter.
    bool may_be_name(std::string_view value) const {
        return is_likely_name(value, key_type_) || (cells_.size() == 2 && is_numbered_name(value));
    }
    bool is_in_words() const { return state_ == SplitState::in_words; }
    bool repeats_other_headings() const;
    bool follows_plan() const;
    Result<void> find_key();
    Result<void> find_exact_key();
    Result<void> find_planned_key();
    void follow_key_position();
    Result<void> check_width() const;
    Result<void> check_short_key() const;
    Result<void> find_key_among_words();
    Result<void> find_key_in_line();
    std::string_view name_in_hosts_file();
    Result<std::string_view> first_name() const;
    Problem missing_name() const;
    Problem problem(std::string_view fault) const;

    const TablePlan& plan_;
    const KeyType& key_type_;
    TableUse use_;
    std::string_view line_;
    Cells cells_, words_;
    SplitState state_ = SplitState::in_cells;
    size_t key_column_ = 0;
    size_t name_column_ = npos;
    std::string_view key_, hosts_file_name_;
};

} // namespace nsap
