// The work of nsap2ptr --rr: each row of a table of hosts becomes a pointer record.
#pragma once

#include "cli/filter.h"
#include "formats/table/host_rows.h"

namespace nsap {

struct PointerOptions {
    HostOptions hosts;
    std::optional<uint32_t> ttl;
    bool keep_selector = false;
    bool skip_empty = false;
};

class ToRecordFilter final : public Filter, HostSink {
public:
    ToRecordFilter(Tool& tool, const FilterOptions& filter, const PointerOptions& options,
                   const ReverseTree& tree);

private:
    void begin_table(TableReader& table) override;
    void end_table() override;
    Result<void> convert(const TableRow& row, TableReader& table) override;
    void convert_plain(LineReader& lines, std::optional<char> separator) override;
    bool has_given_up() const override { return rows_ && rows_->has_given_up(); }
    void pass(const TableRow& row) override;
    bool may_use_fast_path(const TableReader& table) const override;
    bool drops_titles() const override { return true; }
    void add(const Host& host) override;
    void write_as_comment(std::string_view text);

    const PointerOptions& options_;
    const ReverseTree& tree_;
    bool keep_selector_;
    std::string ttl_class_and_type_; // with the tabs around them
    std::optional<HostValidator> validator_;
    std::optional<HostRows> rows_;
    Result<void> written_ = ok; // add() cannot return its outcome
};

} // namespace nsap
