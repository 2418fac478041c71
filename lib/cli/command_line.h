// Declaring and reading a tool's options. Only command_line.cpp sees CLI11.
#pragma once

#include "base/text.h"
#include "cli/help.h"
#include "cli/tool.h"

#include <deque>
#include <vector>

namespace nsap {

/// One declared option. Its relations to others are checked when the command line is parsed.
class Option {
public:
    using Others = std::initializer_list<std::reference_wrapper<const Option>>;
    /// Takes one value. Setters run in the order of the command line.
    using Setter = std::function<Result<void>(std::string_view)>;
    enum class Arity { none, one, many };

    Option(OptionHelp help, Arity arity, Setter set)
        : help_(std::move(help)), arity_(arity), set_(std::move(set)) {}
    Option(const Option&) = delete;
    Option& operator=(const Option&) = delete;

    Option& needs(const Option& other) { return relate(Relation::needs, {other}); }
    Option& excludes(Others others) { return relate(Relation::excludes, others); }
    /// These two give a warning, for a request that is dropped.
    Option& ignored_with(Others others) { return relate(Relation::ignored_with, others); }
    Option& ignored_without(const Option& other) {
        return relate(Relation::ignored_without, {other});
    }
    /// Another word for a flag, such as dig's +short.
    Option& also(std::string_view word) {
        other_word_ = word;
        return *this;
    }

    /// After parsing.
    bool given() const { return given_; }
    std::string_view name() const { return help_.names.substr(help_.names.find("--")); }

private:
    friend class CommandLine;
    enum class Relation { needs, excludes, ignored_with, ignored_without };

    Option& relate(Relation relation, Others others);

    OptionHelp help_;
    Arity arity_;
    Setter set_;
    std::string_view other_word_;
    std::vector<std::pair<Relation, const Option*>> relations_;
    bool given_ = false;
};

struct Subcommand {
    std::string_view name;
    std::string_view summary;
    void (*run)(Tool&);
};

class CommandLine {
public:
    CommandLine(Tool& tool, Usage usage) : tool_(tool), usage_(usage) {}

    /// The heading in --help of the options that are declared next. It may be taken up again.
    void group(std::string_view heading) { group_ = heading; }

    Option& flag(std::string_view names, std::string help, bool& out);
    Option& option(std::string_view names, std::string_view placeholder, std::string help,
                   Option::Setter set);
    Option& repeatable(std::string_view names, std::string_view placeholder, std::string help,
                       Option::Setter set);
    Option& text(std::string_view names, std::string_view placeholder, std::string help,
                 std::string& out);
    Option& texts(std::string_view names, std::string_view placeholder, std::string help,
                  std::vector<std::string>& out);
    Option& number(std::string_view names, std::string help, uint32_t least, uint32_t most,
                   std::optional<uint32_t>& out);
    /// `set` gets the position of the word in the blank-separated `words`.
    Option& one_of(std::string_view names, std::string_view help, std::string words,
                   std::function<void(size_t)> set);
    /// `words` are in the order of the enumeration.
    template <class Enum>
    Option& choice(std::string_view names, std::string_view help, std::string_view words,
                   Enum& out) {
        return one_of(names, help, std::string(words),
                      [&out](size_t position) { out = static_cast<Enum>(position); });
    }
    void operands(std::function<void(std::string_view)> take) { take_operand_ = std::move(take); }
    Reporter& reporter() const { return tool_.reporter; }
    /// CLI11 takes -4 for an operand; this makes it an unknown option.
    void refuse_numeric_options() { refuses_numeric_options_ = true; }

    /// Throws Finished after --help or --version, and a Failure for wrong usage.
    void parse();
    /// Instead of parse(): the first word chooses, and the subcommand reads the rest.
    void run_subcommand(std::span<const Subcommand> subcommands);

private:
    class Parser;

    Option& declare(OptionHelp help, Option::Arity arity, Option::Setter set);
    void warn_of_dropped_requests() const;

    Tool& tool_;
    Usage usage_;
    std::string_view group_ = "Options";
    bool refuses_numeric_options_ = false;
    std::deque<Option> options_;
    std::span<const Subcommand> subcommands_;
    std::function<void(std::string_view)> take_operand_;
};

/// The position of `word` in the blank-separated `words`, in any letter case.
Result<size_t> position_among(std::string_view word, std::string_view words);

/// The value, or a usage Failure that names the option.
template <class T>
T option_value(std::string_view option, Result<T> result) {
    if (!result)
        throw Failure(Status::usage, concat(option, ": ", result.problem().message));
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

/// For setters: stores the value, or passes the problem on.
template <class T, class Out>
Result<void> store(Result<T> result, Out& out) {
    if (!result)
        return result.problem();
    out = std::move(*result);
    return ok;
}

} // namespace nsap
