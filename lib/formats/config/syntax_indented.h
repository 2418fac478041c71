// Blocks that show by indentation, as Cisco writes them.
#pragma once

#include "formats/config/statement.h"
#include "hosts/validator.h"

namespace nsap {

class IndentedSyntax {
public:
    /// A line that begins with none of these words can only open and close blocks.
    static constexpr std::string_view own_words = "no undo default banner header hostname";

    explicit IndentedSyntax(const StatementSink& sink) : sink_(sink) {}

    bool in_banner() const { return !banner_end_.empty(); }
    bool is_nested(size_t indent) const { return !blocks_.empty() && blocks_[0].indent < indent; }
    void read(std::string_view line, Place place);
    /// Keeps track of the blocks, for a line whose statement is of no interest.
    void pass_over(size_t indent, std::string_view first_word, std::string_view text);
    void close_blocks();
    void finish(HostValidator& validator) const;

private:
    struct Block {
        size_t indent;
        size_t end; // in path_
    };

    bool begin_banner(std::string_view first, std::string_view rest, Place place);
    void leave_blocks(size_t indent, std::string_view first, std::string_view text);
    void enter_block(size_t indent, std::string_view first, std::string_view text);
    size_t path_size() const { return blocks_.empty() ? 0 : blocks_.back().end; }

    const StatementSink& sink_;
    std::array<char, longest_path> path_{};
    std::vector<Block> blocks_;
    std::string mode_;
    bool named_ = false;
    bool may_be_title_ = false; // a blank line follows the outermost block's first
    std::string banner_end_;
    Place banner_place_;
};

} // namespace nsap
