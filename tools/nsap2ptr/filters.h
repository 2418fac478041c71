// The work of nsap2ptr.
#pragma once

#include "cli/filter.h"
#include "formats/table/table_hosts.h"

namespace nsap {

class ToNameFilter final : public Filter {
public:
    ToNameFilter(Tool& tool, const FilterOptions& filter, const Syntax& syntax,
                 const ReverseTree& tree)
        : Filter(tool, filter), syntax_(syntax), tree_(tree) {}

private:
    Result<void> convert(const Row& row, TableReader& table) override;
    void convert_plain(LineReader& lines) override;

    const Syntax& syntax_;
    const ReverseTree& tree_;
};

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
    Result<void> convert(const Row& row, TableReader& table) override;
    void begin(TableReader& table) override;
    void add(const Host& host) override;
    void pass(const Row& row) override;

    const ReverseTree& tree_;
    bool skip_empty_;
    bool keep_selector_;
    std::string middle_; // between owner and target
    HostValidator validator_;
    std::optional<HostRows> rows_;
    Result<void> written_ = ok;
};

} // namespace nsap
