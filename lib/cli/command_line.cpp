#include "cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace nsap {
namespace {

/// CLI11 gives meanings to values such as "[a,b]", "{}", "%%" and the empty one, which vary with
/// its version. A first character that no argument can hold hides them all.
constexpr char shield = '\0';

bool is_option(std::string_view word) { return word.size() > 1 && word[0] == '-'; }

std::vector<std::string> shielded_in_reverse(std::span<char*> arguments) {
    std::vector<std::string> words;
    bool options_ended = false;
    for (std::string word : arguments) {
        if (word == "--" && !std::exchange(options_ended, true))
            continue;
        if (options_ended || !is_option(word))
            word.insert(0, 1, shield);
        else if (word.starts_with("--") && contains(word, '='))
            word.insert(word.find('=') + 1, 1, shield);
        words.push_back(std::move(word));
    }
    std::reverse(words.begin(), words.end());
    return words;
}

std::string unshielded(std::string text) {
    std::erase(text, shield);
    return text;
}

std::string_view long_name(std::string_view names) { return names.substr(names.find("--")); }

Failure usage_error(std::string_view message) {
    return {Status::usage, concat(message, " (see --help)")};
}

} // namespace

void CommandLine::declare(OptionHelp help, Arity arity, Setter set) {
    help_.push_back(std::move(help));
    actions_.push_back({arity, std::move(set)});
}

void CommandLine::flag(std::string_view names, std::string help, bool& out) {
    declare({names, "", std::move(help)}, Arity::none, [&out](std::string_view) {
        out = true;
        return fine;
    });
}

void CommandLine::option(std::string_view names, std::string_view placeholder, std::string help,
                         Setter set) {
    declare({names, placeholder, std::move(help)}, Arity::one, std::move(set));
}

void CommandLine::repeatable(std::string_view names, std::string_view placeholder, std::string help,
                             Setter set) {
    declare({names, placeholder, std::move(help) + " (repeatable)"}, Arity::many, std::move(set));
}

void CommandLine::text(std::string_view names, std::string_view placeholder, std::string help,
                       std::string& out) {
    option(names, placeholder, std::move(help), [&out](std::string_view value) {
        out = value;
        return fine;
    });
}

void CommandLine::texts(std::string_view names, std::string_view placeholder, std::string help,
                        std::vector<std::string>& out) {
    repeatable(names, placeholder, std::move(help), [&out](std::string_view value) {
        out.emplace_back(value);
        return fine;
    });
}

void CommandLine::number(std::string_view names, std::string help, uint32_t least, uint32_t most,
                         std::optional<uint32_t>& out) {
    option(names, "N", std::move(help), [&out, least, most](std::string_view value) -> Checked {
        out = parse_number(value, most);
        if (!out || *out < least)
            return Problem{concat(quote(value), " is not a number from ", least, " to ", most)};
        return fine;
    });
}

void CommandLine::one_of(std::string_view names, std::string_view help, std::string words,
                         std::function<void(size_t)> set) {
    auto text = concat(help, "; one of: ", words);
    option(names, "WORD", std::move(text),
           [words = std::move(words), set = std::move(set)](std::string_view value) -> Checked {
               std::string_view rest = words;
               for (size_t position = 0; !rest.empty(); ++position) {
                   if (equal_fold(take_word(rest), value)) {
                       set(position);
                       return fine;
                   }
               }
               return Problem{
                   concat(quote(value), " is not one of: ", words, suggestion(value, words))};
           });
}

Failure CommandLine::unknown_option(std::string_view word) const {
    std::string known;
    for (const OptionHelp& option : help_)
        known += concat(long_name(option.names), ' ');
    word = word.substr(0, word.find('='));
    return usage_error(concat("unknown option ", quote(word), suggestion(word, known)));
}

void CommandLine::parse() {
    // With no option there is nothing to parse, and a run for one operand is mostly start-up.
    if (std::none_of(tool_.arguments.begin(), tool_.arguments.end(), is_option)) {
        std::for_each(tool_.arguments.begin(), tool_.arguments.end(), take_operand_);
        return;
    }
    bool help = false;
    bool version = false;
    flag("-h,--help", "show this help", help);
    flag("--version", "show the version", version);

    CLI::App app;
    app.set_help_flag();
    app.allow_extras();
    std::map<const CLI::Option*, size_t> positions;
    for (size_t i = 0; i < help_.size(); ++i) {
        const std::string names(help_[i].names);
        CLI::Option* option = actions_[i].arity == Arity::none
                                  ? app.add_flag(names)->disable_flag_override()
                                  : app.add_option(names)->expected(1)->allow_extra_args(false);
        positions[option->take_all()] = i;
    }
    const CLI::Option* operands =
        app.add_option("operand")->expected(0, -1)->allow_extra_args()->take_all();
    try {
        app.parse(shielded_in_reverse(tool_.arguments));
    } catch (const CLI::ParseError& error) {
        const std::string message = unshielded(error.what());
        throw usage_error(message.ends_with("missing")
                              ? message.substr(0, message.find(':')) + " needs a value"
                              : message);
    }
    if (!app.remaining().empty())
        throw unknown_option(unshielded(app.remaining().front()));
    if (app.count("--help") + app.count("--version") > 0) {
        tool_.out.write(app.count("--help") > 0 ? help_text(tool_.name, usage_, help_)
                                                : concat(tool_.name, " " NSAP_VERSION "\n"));
        throw Finished();
    }

    std::map<const CLI::Option*, size_t> used;
    for (const CLI::Option* option : app.parse_order()) {
        const std::string value = unshielded(option->results().at(used[option]++));
        if (option == operands) {
            take_operand_(value);
            continue;
        }
        const auto name = long_name(help_[positions[option]].names);
        const Action& action = actions_[positions[option]];
        if (!given_.insert(name).second && action.arity == Arity::one)
            throw usage_error(concat(name, " is given twice"));
        if (value.empty())
            throw usage_error(concat(name, " needs a value"));
        option_value(name, action.set(value));
    }
}

void CommandLine::at_most_one_of(std::string_view names) const {
    while (!names.empty()) {
        const auto name = take_word(names);
        forbid_with(name, names);
    }
}

void CommandLine::forbid_with(std::string_view name, std::string_view others) const {
    for (auto other = take_word(others); given(name) && !other.empty(); other = take_word(others))
        if (given(other))
            throw usage_error(concat(name, " and ", other, " do not go together"));
}

void CommandLine::require_for(std::string_view dependents, std::string_view needed) const {
    std::string choices;
    for (auto name = take_word(needed); !name.empty(); name = take_word(needed)) {
        if (given(name))
            return;
        choices += concat(choices.empty() ? "" : " or ", name);
    }
    for (auto name = take_word(dependents); !name.empty(); name = take_word(dependents))
        if (given(name))
            throw usage_error(concat(name, " needs ", choices));
}

} // namespace nsap
