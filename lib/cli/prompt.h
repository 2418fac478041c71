// Lines that a person types: with editing and history where libedit is to be had.
#pragma once

#include "cli/tool.h"
#include "io/line_reader.h"

namespace nsap {

/// Reads standard input, and writes to standard error.
class Prompt {
public:
    explicit Prompt(Tool& tool);
    ~Prompt();

    /// The line without its end; nothing at the end of the input.
    std::optional<std::string> read();
    bool can_edit() const { return editor_ != nullptr; }

private:
    class Editor;

    Reporter& reporter_;
    std::string text_;
    std::unique_ptr<Editor> editor_;
    LineReader plain_lines_;
};

} // namespace nsap
