// Junos and VyOS configurations, in braces or as "set" commands. Both spell the same paths.
#pragma once

#include "router/router.h"

namespace nsap {

class TreeConfig {
public:
    TreeConfig(Router& router, Gate& gate) : router_(router), gate_(gate) {}

    static bool is_telling(std::string_view line);
    static bool may_begin_with(std::string_view line);
    /// Within a block, a comment or a string.
    bool is_open() const { return !blocks_.empty() || !awaited_.empty(); }
    void read(std::string_view line, Place place);
    void finish();

private:
    struct Block {
        size_t path_size; // before it began
        bool active;
    };

    size_t skip_unfinished(std::string_view line);
    void end_statement(bool opens_block, Place place);
    void set(const std::vector<std::string>& words, Place place);

    Router& router_;
    Gate& gate_;
    std::vector<std::string> path_; // of the open blocks, then the statement so far
    size_t statement_start_ = 0;
    std::vector<Block> blocks_;
    std::string_view awaited_; // what ends the comment or string that goes on from an earlier line
    Place opened_;
    bool inactive_ = false;
};

} // namespace nsap
