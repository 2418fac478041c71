// The work of nsapfmt.
#pragma once

#include "address/free_text.h"
#include "cli/filter.h"
#include "explain.h"

namespace nsap {

struct FormatOptions {
    AddressSyntax syntax;
    AddressFormat format;
    std::string selector;
    std::vector<std::string> parts;
    bool explain = false;
    bool json = false;
    bool colour = false;
    bool ids = false;
};

class FormatFilter final : public Filter {
public:
    FormatFilter(Tool& tool, const FilterOptions& filter, const FormatOptions& options)
        : Filter(tool, filter), options_(options) {}

    /// Instead of run(): treats each address in free text as a line.
    void extract();

private:
    void extract(LineReader& lines);
    Result<void> write_mention(const Mention& mention, Place place);
    Result<void> convert(const TableRow& row, TableReader& table) override;
    void pass(const TableRow& row) override;
    bool drops_titles() const override { return explains() || Filter::drops_titles(); }
    void convert_plain(LineReader& lines, std::optional<char> separator) override;
    Result<void> write(ParsedAddress parsed, const TableRow& row, std::string_view key_in_row,
                       std::string_view name);
    void write_restyled(const Address& address, const TableRow& row, std::string_view key_in_row);
    Result<void> write_meaning(const Explained& explained, const TableRow& row);
    bool shows_parts() const { return explains() || !options_.parts.empty(); }
    bool only_restyles() const { return !shows_parts() && options_.selector.empty(); }
    bool explains() const { return options_.explain || options_.json; }

    const FormatOptions& options_;

    Address plain_address_; // reused, since a new one would be cleared first

    bool explained_any_ = false;
};

} // namespace nsap
