// RouterOS's menus, and the commands under them that give KEY=VALUE pairs. The path of a pair is
// the menu, the item's name and the key.
#pragma once

#include "formats/config/statement.h"

namespace nsap {

class PairsSyntax {
public:
    explicit PairsSyntax(const StatementSink& sink) : sink_(sink) {}

    bool is_open() const { return !menu_.empty() || !command_.empty(); }
    /// False for a line of another syntax, and for a menu, which may be one. `text` is trimmed.
    bool read(std::string_view text, Place place);
    void finish();

private:
    void yield(std::string_view verb, std::string_view text);

    const StatementSink& sink_;
    std::string menu_;
    std::string command_; // so far, where lines end in a backslash
    Place place_;
};

} // namespace nsap
