// Blocks in braces, and commands such as "set" that spell the same paths on one line each.
#pragma once

#include "formats/config/block_path.h"
#include "hosts/validator.h"

namespace nsap {

class BracesSyntax {
public:
    /// It claims the NETs in comments, in strings of several lines, and in inactive blocks.
    BracesSyntax(const StatementSink& sink, Claims& claims) : sink_(sink), claims_(claims) {}

    /// `text` is trimmed; `nested` says that it stands in an indented block.
    static bool may_begin_with(std::string_view text, bool nested);

    void read(std::string_view line, Place place);
    /// Only keeps track of the blocks, for a line whose statement is of no interest.
    /// `end` is the ';', '{' or '}' that follows `text` and ends the line.
    void skip(size_t indent, std::string_view text, char end);
    void finish(HostValidator& validator) const;

    bool is_open() const { return !blocks_.empty() || is_within_statement(); }
    /// A list, a comment, a string or a "replace:" continues from an earlier line.
    bool is_within_statement() const {
        return list_start_ != npos || !closing_mark_.empty() || replaces_next_;
    }
    PaddedText path() const { return path_.text(); }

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
    void track_blocks(std::optional<std::string_view> active_text, char end);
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
