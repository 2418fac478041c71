// Reads lines that a person types, with editing and history if libedit is installed.
#pragma once

#include "cli/tool.h"
#include "io/line_reader.h"

namespace nsap {

/// Reads standard input, and writes to standard error. While a Prompt exists, Control-C does not
/// end the program. Only one may exist at a time.
class Prompt {
public:
    explicit Prompt(Tool& tool);
    ~Prompt();

    /// Gives each line to `take_line` until the user quits. Handles blank lines, "help" and "quit".
    void run(std::string_view help, const std::function<void(std::string_view)>& take_line);
    /// Becomes readable when the user presses Control-C, and stays so until the next prompt.
    int interrupt_fd() const;

private:
    class Interrupts;
    class Editor;

    /// The line without its end. Empty after Control-C, and nothing at the end of the input.
    std::optional<std::string> read();
    std::optional<std::string> read_without_editing();

    Tool& tool_;
    std::string text_;
    std::unique_ptr<Interrupts> interrupts_;
    std::unique_ptr<Editor> editor_;
    std::optional<LineReader> plain_lines_;
};

} // namespace nsap
