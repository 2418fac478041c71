// Declaring and reading a tool's options. Only command_line.cpp sees CLI11.
#pragma once

#include "base/text.h"
#include "cli/help.h"
#include "cli/tool.h"

#include <vector>

namespace nsap {

class CommandLine {
public:
    /// Takes one value. Setters run in the order of the command line.
    using Setter = std::function<Checked(std::string_view)>;

    CommandLine(Tool& tool, Usage usage) : tool_(tool), usage_(usage) {}

    void flag(std::string_view names, std::string help, bool& out);
    void option(std::string_view names, std::string_view placeholder, std::string help, Setter set);
    void repeatable(std::string_view names, std::string_view placeholder, std::string help,
                    Setter set);
    void text(std::string_view names, std::string_view placeholder, std::string help,
              std::string& out);
    void texts(std::string_view names, std::string_view placeholder, std::string help,
               std::vector<std::string>& out);
    void number(std::string_view names, std::string help, uint32_t least, uint32_t most,
                std::optional<uint32_t>& out);
    /// `set` gets the position of the word in the blank-separated `words`.
    void one_of(std::string_view names, std::string_view help, std::string words,
                std::function<void(size_t)> set);
    /// `words` are in the order of the enumeration.
    template <class Enum>
    void choice(std::string_view names, std::string_view help, std::string_view words, Enum& out) {
        one_of(names, help, std::string(words),
               [&out](size_t position) { out = static_cast<Enum>(position); });
    }
    void operands(std::function<void(std::string_view)> take) { take_operand_ = std::move(take); }

    /// Throws Finished after --help or --version, and a Failure for wrong usage.
    void parse();

    // After parse(). The lists are of long names, separated by blanks.

    bool given(std::string_view name) const { return given_.contains(name); }
    void at_most_one_of(std::string_view names) const;
    void forbid_with(std::string_view name, std::string_view others) const;
    /// Each of `dependents` needs one of `needed`.
    void require_for(std::string_view dependents, std::string_view needed) const;

private:
    enum class Arity { none, one, many };
    struct Action {
        Arity arity;
        Setter set;
    };

    void declare(OptionHelp help, Arity arity, Setter set);
    Failure unknown_option(std::string_view word) const;

    Tool& tool_;
    Usage usage_;
    std::vector<OptionHelp> help_;
    std::vector<Action> actions_; // one for each of help_
    std::function<void(std::string_view)> take_operand_;
    std::set<std::string_view> given_;
};

/// The value, or a usage Failure that names the option.
template <class T>
T option_value(std::string_view option, Result<T> result) {
    if (!result)
        throw Failure(Status::usage, concat(option, ": ", result.problem().message));
    return std::move(*result);
}

/// For setters: stores the value, or passes the problem on.
template <class T, class Out>
Checked store(Result<T> result, Out& out) {
    if (!result)
        return result.problem();
    out = std::move(*result);
    return fine;
}

} // namespace nsap
