// One row of a table, read by the plan. It has no opinion, and no memory of other rows.
#pragma once

#include "formats/table/plan.h"

namespace nsap {

class RowReader {
public:
    /// The arguments must outlive the reader. Its results are views of the line.
    RowReader(const Plan& plan, const KeyType& key_type, Use use)
        : plan_(plan), key_type_(key_type), use_(use) {}

    /// The line must have LineReader::padding after it.
    CutState cut(std::string_view line);
    const Cells& as_cut() const { return cells_; }
    bool repeats_header() const;
    /// Whether a whole cell is a full key, as in a row and not in a remark that goes on.
    bool has_key_cell() const;

    /// The key, which is empty if its cell is.
    Result<std::string_view> key();
    /// The key, or a Problem if there is none.
    Result<std::string_view> filled_key();

    // These follow key().

    std::string_view found_key() const { return key_; }
    /// The caller checks that it is a host name.
    Result<std::string_view> name();
    /// After name(): the further names on a line that is laid out as a hosts file.
    Cells aliases() const;
    std::string_view planned_name() const { return value_at(plan_.name); }
    /// The cell that completes the key, or nothing.
    std::string_view partner() const { return value_at(plan_.partner); }
    /// Cells are missing, and the name's may be one of them.
    bool may_be_shifted() const;
    /// For a row that asks by name: the name, be it in the key's place.
    Result<std::string_view> name_to_ask(bool key_is_chosen);

private:
    std::string_view value_at(size_t column) const {
        const auto value = column < cells_.size() ? value_of(cells_[column]) : "";
        return is_empty_value(value) && cells_.size() > 1 ? value.substr(0, 0) : value;
    }
    bool is_key(size_t column) const {
        return key_type_.address_match(value_at(column)) > AddressMatch::prefix;
    }
    bool is_in_words() const { return cut_ == CutState::in_words; }
    Result<void> find_planned_key();
    void follow_moved_key();
    Result<void> check_width() const;
    Result<void> find_key_among_words();
    Result<void> find_lone_key();
    Result<std::string_view> first_name();
    Problem problem(std::string_view fault) const {
        return {concat(quote(trim(line_)), ' ', fault)};
    }

    const Plan& plan_;
    const KeyType& key_type_;
    Use use_;
    std::string_view line_;
    Cells cells_, words_;
    CutState cut_ = CutState::in_cells;
    size_t key_column_ = 0;
    size_t name_column_ = npos;
    std::string_view key_, after_name_;
};

} // namespace nsap
