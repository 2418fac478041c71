// Blocks that are shown by indentation, as Cisco writes them.
#pragma once

#include "formats/config/statement.h"
#include "hosts/validator.h"

namespace nsap {

class IndentedSyntax {
public:
    /// It claims the NETs in banners and in lines that are comments.
    IndentedSyntax(const StatementSink& sink, Claims& claims) : sink_(sink), claims_(claims) {}

    void read(std::string_view line, Place place);
    void close_blocks();
    void finish(HostValidator& validator) const;

    bool in_banner() const { return !banner_end_.empty(); }
    bool is_nested(size_t indent) const { return !blocks_.empty() && blocks_[0].indent < indent; }

private:
    struct IndentedBlock {
        size_t indent;
        size_t outer_path_size;
    };

    void read_banner_line(std::string_view line, Place place);
    void leave_blocks(size_t indent, std::string_view first_word, std::string_view text);
    void enter_block(size_t indent, std::string_view first_word, std::string_view text);
    void leave_title(std::string_view first_word);
    void track_capitalised_group(std::string_view first_word, std::string_view text, Place place);

    const StatementSink& sink_;
    Claims& claims_;
    BlockPath path_;
    std::vector<IndentedBlock> blocks_;
    BlockPath mode_; // see Statement::mode; it has at most one line
    bool has_seen_hostname_ = false;
    bool may_be_title_ = false; // a blank line follows the first line of the outermost block
    std::optional<Place> net_in_unended_group_;
    std::string banner_end_;
    Place banner_place_;
};

} // namespace nsap
