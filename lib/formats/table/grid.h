// The sample of a table arranged by columns, and the choices that are made among those columns.
#pragma once

#include "formats/table/columns.h"

namespace nsap {

struct Column {
    Heading heading;
    std::vector<std::string_view> values; // one for each row, including the empty ones

    /// How many of the filled cells pass the test.
    template <class Test>
    size_t count(Test test) const {
        return std::count_if(values.begin(), values.end(),
                             [&](std::string_view value) { return !value.empty() && test(value); });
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
