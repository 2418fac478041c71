// Blocks in braces, and commands such as "set" that spell the same paths on one line each.
#pragma once

#include "formats/config/statement.h"
#include "hosts/validator.h"

namespace nsap {

class BracesSyntax {
public:
    /// It claims the NETs in comments, in strings of several lines, and in inactive blocks.
    BracesSyntax(const StatementSink& sink, Claims& claims) : sink_(sink), claims_(claims) {}

    /// `text` is trimmed; `nested` says that it stands in an indented block.
    static bool may_begin_with(std::string_view text, bool nested);

    void read(std::string_view line, Place place);
    void finish(HostValidator& validator) const;

    /// A block, a list, a comment, a string or a "replace:" continues from an earlier line.
    bool is_open() const {
        return !blocks_.empty() || list_start_ != npos || !closing_mark_.empty() || replaces_next_;
    }

private:
    struct BracedBlock {
        size_t outer_path_size;
        bool active;
    };

    void detect_next_configuration(std::string_view line);
    size_t skip_to_closing_mark(std::string_view text, Place place);
    size_t read_token(std::string_view text, Place place);
    std::optional<std::string_view> yield(Place place);
    void end_statement(char end, Place place);
    bool in_active_block() const { return blocks_.empty() || blocks_.back().active; }
    void dismiss(std::string_view text, Place place);

    const StatementSink& sink_;
    Claims& claims_;
    BlockPath path_;
    std::vector<BracedBlock> blocks_;
    std::string text_;              // the statement so far
    size_t list_start_ = npos;      // in text_
    std::string_view closing_mark_; // of the comment or string that is open
    bool replaces_next_ = false;
    bool last_line_was_indented_ = false;
    Place outermost_place_;
    std::vector<Place> unclosed_blocks_; // those that the next configuration interrupted
};

} // namespace nsap
