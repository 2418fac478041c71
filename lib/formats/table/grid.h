// The sample of a table by columns, and the choices that are made among them.
#pragma once

#include "formats/table/plan.h"

namespace nsap {

struct Column {
    Heading heading;
    Cells values; // one for each row, empty ones included

    template <class Test>
    size_t count(Test test) const {
        return std::count_if(values.begin(), values.end(),
                             [&](std::string_view value) { return !value.empty() && test(value); });
    }
    /// Whether at least half of the filled cells pass.
    template <class Test>
    bool mostly(Test test) const {
        const size_t passed = count(test);
        return passed > 0 && 2 * passed >= count([](auto) { return true; });
    }
};
using Grid = std::vector<Column>;

struct Keys {
    AddressMatch address_match = AddressMatch::none; // that at least half of the filled cells reach
    size_t count = 0;
};
Keys keys_in(const Column& column, const KeyType& key_type);
/// Whether some row has a key in both.
bool share_a_row(const Column& a, const Column& b, const KeyType& key_type);

void choose_key(Plan& plan, const Grid& grid, const KeyType& key_type);
/// With no column of NETs, one of areas and one of system IDs or loopbacks make them.
void pair_with_area(Plan& plan, const Grid& grid, const KeyType& key_type, bool key_is_chosen);
void choose_name(Plan& plan, const Grid& grid, const KeyType& key_type);

} // namespace nsap
