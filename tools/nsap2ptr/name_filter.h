// The work of nsap2ptr without --rr: each address becomes its reverse name.
#pragma once

#include "cli/filter.h"

namespace nsap {

class ToNameFilter final : public Filter {
public:
    ToNameFilter(Tool& tool, const FilterOptions& filter, const AddressSyntax& syntax,
                 const ReverseTree& tree)
        : Filter(tool, filter), syntax_(syntax), tree_(tree) {}

private:
    Result<void> convert(const TableRow& row, TableReader& table) override;
    void convert_plain(LineReader& lines, std::optional<char> separator) override;

    const AddressSyntax& syntax_;
    const ReverseTree& tree_;
};

} // namespace nsap
