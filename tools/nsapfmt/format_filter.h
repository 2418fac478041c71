// The work of nsapfmt.
#pragma once

#include "cli/filter.h"

namespace nsap {

struct FormatOptions {
    Syntax syntax;
    Format format;
    std::string selector;
    std::string part;
    bool explain = false;
    bool json = false;
    bool colour = false;
};

class FormatFilter final : public Filter {
public:
    FormatFilter(Tool& tool, const FormatOptions& options) : Filter(tool), options_(options) {}

    /// Instead of run(): treats each address in free text as a line.
    void extract(const Inputs& inputs);

private:
    void extract(LineReader& lines);
    Checked convert(std::string_view key, const Row& row, TableReader& table) override;
    void pass(const Row& row) override;
    void convert_plain(LineReader& lines) override;
    Checked write(Spelled spelled, const Row& row, std::string_view key_in_row,
                  std::string_view name);
    bool explains() const { return options_.explain || options_.json; }

    const FormatOptions& options_;
    bool explained_any_ = false;
};

} // namespace nsap
