// The work of ptr2nsap: each reverse name becomes its address.
#pragma once

#include "cli/filter.h"

namespace nsap {

class ToAddressFilter final : public Filter {
public:
    ToAddressFilter(Tool& tool, const FilterOptions& filter, const AddressSyntax& syntax,
                    const ReverseTree& tree, AddressFormat format)
        : Filter(tool, filter), syntax_(syntax), tree_(tree), format_(format) {}

private:
    void begin_table(TableReader& /*table*/) override { has_given_hint_ = false; }
    Result<void> convert(const TableRow& row, TableReader& table) override;
    Result<void> convert_name(const TableRow& row, TableReader& table);
    void convert_plain(LineReader& lines, std::optional<char> separator) override;

    const AddressSyntax& syntax_;
    const ReverseTree& tree_;
    AddressFormat format_;
    bool has_given_hint_ = false;
};

} // namespace nsap
