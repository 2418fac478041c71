// The work of nsap2ptr.
#pragma once

#include "cli/filter.h"
#include "hosts/gate.h"

namespace nsap {

class ToNameFilter final : public Filter {
public:
    ToNameFilter(Tool& tool, const Syntax& syntax, const ReverseTree& tree)
        : Filter(tool), syntax_(syntax), tree_(tree) {}

private:
    Checked convert(std::string_view key, const Row& row, TableReader& table) override;
    void convert_plain(LineReader& lines) override;

    const Syntax& syntax_;
    const ReverseTree& tree_;
};

struct PointerOptions {
    HostOptions hosts;
    std::optional<uint32_t> ttl;
    bool keep_selector = false;
};

class ToRecordFilter final : public Filter {
public:
    ToRecordFilter(Tool& tool, const PointerOptions& options, const ReverseTree& tree);

private:
    Checked convert(std::string_view key, const Row& row, TableReader& table) override;
    void pass(const Row& row) override;

    const PointerOptions& options_;
    const ReverseTree& tree_;
    std::string middle_; // between owner and target
    Name name_;
};

} // namespace nsap
