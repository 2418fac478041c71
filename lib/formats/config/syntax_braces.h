// Blocks in braces, and commands such as "set" that spell the same paths on one line each.
#pragma once

#include "formats/config/statement.h"
#include "hosts/validator.h"

namespace nsap {

class BracesSyntax {
public:
    /// A line with no brace must begin with one of these words, or with a comment.
    static constexpr std::string_view own_words =
        "set delete deactivate activate host-name version apply-groups";

    explicit BracesSyntax(const StatementSink& sink) : sink_(sink) {}

    /// `text` is trimmed; `nested` says that it stands in an indented block.
    static bool may_begin_with(std::string_view text, bool nested);
    /// Within a block, a list, a comment or a string.
    bool is_open() const { return !blocks_.empty() || list_start_ != npos || !awaited_.empty(); }
    void read(std::string_view line, Place place);
    void finish(HostValidator& validator) const;

private:
    struct Block {
        size_t path_size; // before it began
        bool active;
    };

    void notice_fresh_start(std::string_view line);
    size_t skip_unfinished(std::string_view text);
    size_t read_token(std::string_view text, Place place);
    std::optional<std::string_view> yield(Place place);
    void end_statement(char mark, Place place);

    const StatementSink& sink_;
    std::string path_;
    std::string text_;         // of the statement so far
    size_t list_start_ = npos; // in text_
    std::vector<Block> blocks_;
    std::string_view awaited_; // what ends the comment or string that goes on from an earlier line
    Place opened_;
    bool last_was_indented_ = false;
    std::vector<Place> cut_short_; // outermost blocks that the next configuration broke into
};

} // namespace nsap
