// Configurations whose blocks show by indentation: Cisco IOS, XR and NX-OS, Arista, FRR, Huawei.
#pragma once

#include "router/router.h"

namespace nsap {

class IndentedConfig {
public:
    IndentedConfig(Router& router, Gate& gate) : router_(router), gate_(gate) {}

    static bool is_telling(std::string_view line);
    /// Whether the line is inside a banner or a block of ours, whatever it looks like.
    bool encloses(std::string_view line) const;
    void read(std::string_view line, Place place);
    void finish();

private:
    bool in_banner() const { return !banner_end_.empty(); }
    bool begin_banner(std::string_view statement, Place place);
    void read_statement(std::string_view statement, bool nested, Place place);

    Router& router_;
    Gate& gate_;
    size_t block_indent_ = npos;
    std::string block_;          // the path of the last top-level statement
    std::string process_;        // likewise for the last IS-IS process, where nothing is indented
    bool block_is_ours_ = false; // and not some remark above a pasted configuration
    std::string banner_end_;
    Place banner_place_;
};

} // namespace nsap
