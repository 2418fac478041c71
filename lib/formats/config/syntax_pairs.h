// RouterOS's menus, and the commands under them that give KEY=VALUE pairs. The path of a pair is
// the menu, the item's name and the key.
#pragma once

#include "formats/config/statement.h"

namespace nsap {

class PairsSyntax {
public:
    explicit PairsSyntax(const StatementSink& sink) : sink_(sink) {}

    bool is_open() const { return !menu_.empty() || !command_.empty(); }
    /// `text` is trimmed. Returns false for a line that may belong to another syntax, as a line
    /// with only a menu on it may.
    bool read(std::string_view text, Place place);
    /// Ends the command that is being read.
    void finish();

private:
    bool begins_command(std::string_view text);
    void yield(std::string_view verb, std::string_view text);
    void send(Statement::Verb verb, std::string_view block, std::string_view text) const;

    const StatementSink& sink_;
    std::string menu_;
    std::string command_; // the text so far, since a backslash continues a line
    Place place_;
    uint64_t last_line_ = 0;
};

} // namespace nsap
