// Choosing a table's columns by their headings and by what they hold.
#pragma once

#include "formats/table/plan.h"

namespace nsap {

/// The values of one row of the sample.
using RowValues = std::vector<std::string_view>;

/// The position of the heading that the user named, or npos.
size_t find_heading(const std::vector<std::string>& headings, std::string_view wanted);
/// The column that an option names, or npos.
size_t position_of(const ColumnChoice& choice, const TablePlan& plan);
/// Whether the heading of the plan's key column says that it holds keys.
bool heading_names_key(const TablePlan& plan, const KeyType& key_type);
/// One space after a name is how a hosts file lists aliases. Columns have more, or a tab.
/// The word must lie in a line of the sample, which ends in a NUL.
bool is_followed_by_one_space(std::string_view word);

/// Completes a plan that has its dialect, headings and width.
void choose_columns(TablePlan& plan, const std::vector<RowValues>& rows, const KeyType& key_type,
                    const Columns& chosen, TableUse use);

// The sample of a table arranged by columns, and the choices that are made among those columns.

struct Column {
    Heading heading;
    std::vector<std::string_view> values; // one for each row, including the empty ones

    /// How many of the filled cells pass the test.
    template <class Test>
    size_t count(Test test) const {
        return std::ranges::count_if(
            values, [&](std::string_view value) { return !value.empty() && test(value); });
    }
    /// Whether at least half of the filled cells pass the test.
    template <class Test>
    bool mostly(Test test) const {
        const size_t passed = count(test);
        return passed > 0 && 2 * passed >= count([](auto) { return true; });
    }
};
using Grid = std::vector<Column>;

struct ColumnKeys {
    AddressMatch address_match = AddressMatch::none; // that at least half of the filled cells reach
    size_t count = 0;
};
ColumnKeys keys_in(const Column& column, const KeyType& key_type);
/// Whether some row has a key in both columns.
bool share_a_row(const Column& a, const Column& b, const KeyType& key_type);

void choose_key(TablePlan& plan, const Grid& grid, const KeyType& key_type);
/// If no column holds NETs, a column of areas and one of system IDs or loopbacks make them.
void pair_with_area(TablePlan& plan, const Grid& grid, const KeyType& key_type, bool key_is_chosen);
/// Also decides whether a table with no header is a hosts file.
void choose_name(TablePlan& plan, const Grid& grid, const KeyType& key_type);

} // namespace nsap
