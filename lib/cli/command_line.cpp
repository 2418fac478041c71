// Hands the declarations to CLI11, which parses and holds the options to their relations.
#include "cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace nsap {
namespace {

/// CLI11 gives meanings to values such as "[a,b]", "{}", "%%" and the empty one, which vary with
/// its version. A first character that no argument can hold hides them all.
constexpr char shield = '\0';

/// Our tools have these different names for the same thing.
constexpr auto options_for_one_job = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"--only", "--short"},
    {"--rr", "--records-only"},
});

bool is_option(std::string_view word) { return word.size() > 1 && word[0] == '-'; }

std::string unshielded(std::string text) {
    std::erase(text, shield);
    return text;
}

Failure usage_error(std::string_view message) {
    return {Status::usage, concat(message, " (see --help)")};
}

/// CLI11's wording varies with its version, and scripts may look for ours.
Failure reworded(const CLI::ParseError& error) {
    const std::string message = unshielded(error.what());
    std::string_view rest = message;
    const auto first = take_word(rest);
    const auto last = rest.substr(rest.rfind(' ') + 1);
    if (error.get_name() == "RequiresError")
        return usage_error(concat(first, " needs ", last));
    if (error.get_name() == "ExcludesError")
        return usage_error(concat(first, " and ", last, " do not go together"));
    const auto option = first.substr(0, first.find(':'));
    if (last == "missing")
        return usage_error(concat(option, " needs a value"));
    return usage_error(starts_with_fold(trim(rest), "at most") ? concat(option, " is given twice")
                                                               : message);
}

} // namespace

class CommandLine::Parser {
public:
    explicit Parser(CommandLine& command) : command_(command) {
        app_.allow_extras(); // so that a mistyped option earns a suggestion
        for (Option& option : command.options_)
            add(option);
        for (const Option& option : command.options_) {
            for (const auto& [relation, other] : option.relations_) {
                if (relation == Option::Relation::needs)
                    handles_[&option]->needs(handles_[other]);
                if (relation == Option::Relation::excludes)
                    handles_[&option]->excludes(handles_[other]);
            }
        }

        if (command.take_operand_)
            app_.add_option("operand")->expected(0, -1)->allow_extra_args()->take_all();
        app_.set_help_flag("-h");
        app_.set_help_all_flag("--help");
        app_.set_version_flag("--version", NSAP_VERSION);
    }

    /// CLI11 takes the words last first.
    void parse(std::vector<std::string> words) {
        std::reverse(words.begin(), words.end());
        try {
            app_.parse(std::move(words));
        } catch (const CLI::Success&) {
            refuse_unknown_option();
            const Tool& tool = command_.tool_;
            tool.out.write(app_.count("--help") + app_.count("-h") > 0
                               ? help()
                               : concat(tool.name, " " NSAP_VERSION "\n"));
            throw Finished();
        } catch (const CLI::ParseError& error) {
            refuse_unknown_option();
            throw reworded(error);
        }
        refuse_unknown_option();
    }

    /// CLI11's callbacks run in the order of declaration, but -f and operands must keep theirs.
    void deliver_values() {
        std::map<const CLI::Option*, size_t> used;
        for (const CLI::Option* handle : app_.parse_order()) {
            const std::string& word = handle->results().at(used[handle]++);
            const std::string value = unshielded(word);
            if (handle->get_positional()) {
                if (command_.refuses_numeric_options_ && is_option(word))
                    throw unknown_option(value);
                command_.take_operand_(value);
                continue;
            }
            Option& option = *declared_.at(handle);
            if (value.empty())
                throw usage_error(concat(option.name(), " needs a value"));
            if (is_own_option(word))
                throw usage_error(concat(option.name(), " needs a value, but the option ",
                                         quote(value), " follows it; if that is the value, write ",
                                         option.name(), '=', value));
            option.given_ = true;
            option_value(option.name(), option.set_(value));
        }
    }

private:
    void add(Option& option) {
        const std::string names(option.help_.names);
        CLI::Option* handle = option.arity_ == Option::Arity::none
                                  ? app_.add_flag(names)->disable_flag_override()
                                  : app_.add_option(names)->expected(1)->allow_extra_args(false);
        if (option.arity_ == Option::Arity::one)
            handle->each([](const std::string&) {}); // CLI11 counts only values that it must check
        else
            handle->take_all();
        handles_[&option] = handle->group(std::string(option.help_.group));
        declared_[handle] = &option;
    }

    /// CLI11 takes any word as a value, even the option that follows an empty shell variable.
    bool is_own_option(const std::string& word) const {
        return is_option(word) &&
               app_.get_option_no_throw(word.substr(0, word.find('='))) != nullptr;
    }

    void refuse_unknown_option() const {
        if (!app_.remaining().empty() && is_option(app_.remaining().front()))
            throw unknown_option(unshielded(app_.remaining().front()));
    }

    Failure unknown_option(std::string word) const {
        std::string known = "--help --version";
        for (const Option& option : command_.options_)
            known += concat(' ', option.name());
        word.resize(std::min(word.find('='), word.size()));
        for (const auto& [one, other] : options_for_one_job)
            if (const auto own = word == one ? other : one;
                (word == one || word == other) && is_one_of(own, known))
                return usage_error(concat("unknown option ", quote(word),
                                          "; this tool's option for that is ", own));
        return usage_error(concat("unknown option ", quote(word), suggestion(word, known)));
    }

    /// CLI11's own layout passes 80 columns.
    std::string help() const {
        std::vector<OptionHelp> entries;
        for (const Subcommand& subcommand : command_.subcommands_)
            entries.push_back({subcommand.name, "", std::string(subcommand.summary),
                               "Subcommands, each with a --help of its own"});
        for (const auto& group : app_.get_groups())
            for (const Option& option : command_.options_)
                if (option.help_.group == group)
                    entries.push_back(option.help_);
        if (app_.count("--help") == 0)
            return short_help_text(command_.tool_.name, command_.usage_, entries);
        entries.push_back(
            {"-h,--help", "", "show the common options, or with --help all of them", "Help"});
        entries.push_back({"--version", "", "show the version", "Help"});
        return help_text(command_.tool_.name, command_.usage_, entries);
    }

    CommandLine& command_;
    CLI::App app_;
    std::map<const Option*, CLI::Option*> handles_;
    std::map<const CLI::Option*, Option*> declared_;
};

void CommandLine::parse() {
    std::vector<std::string> words;
    bool has_options = false;
    bool options_ended = false;
    for (std::string word : tool_.arguments) {
        for (const Option& option : options_)
            if (!options_ended && !word.empty() && word == option.other_word_)
                word = option.name();
        if (word == "--" && !std::exchange(options_ended, true))
            continue;
        if (options_ended || !is_option(word))
            word.insert(0, 1, shield);
        else if (word.starts_with("--") && contains(word, '='))
            word.insert(word.find('=') + 1, 1, shield);
        has_options = has_options || word[0] != shield;
        words.push_back(std::move(word));
    }
    // With no option there is nothing to parse, and a run for one operand is mostly start-up.
    if (!has_options) {
        for (const auto& word : words)
            take_operand_(unshielded(word));
        return;
    }
    Parser parser(*this);
    parser.parse(std::move(words));
    parser.deliver_values();
    warn_of_dropped_requests();
}

void CommandLine::warn_of_dropped_requests() const {
    for (const Option& option : options_) {
        for (const auto& [relation, other] : option.relations_) {
            if (option.given_ && relation == (other->given_ ? Option::Relation::ignored_with
                                                            : Option::Relation::ignored_without)) {
                tool_.reporter.warning({},
                                       concat(option.name(), " has no effect ",
                                              other->given_ ? "with " : "without ", other->name()));
                break;
            }
        }
    }
}

void CommandLine::run_subcommand(std::span<const Subcommand> subcommands) {
    subcommands_ = subcommands;
    const std::string word = tool_.arguments.empty() ? "" : tool_.arguments[0];
    if (word == "-h" || word == "--help" || word == "--version")
        Parser(*this).parse({word});
    std::string names;
    for (const Subcommand& subcommand : subcommands) {
        if (word == subcommand.name) {
            tool_.arguments = tool_.arguments.subspan(1);
            return subcommand.run(tool_);
        }
        names += concat(' ', subcommand.name);
    }
    throw Failure(Status::usage,
                  concat(word.empty() ? "no subcommand" : quote(word) + " is not a subcommand",
                         "; begin with one of:", names, suggestion(word, names)));
}

} // namespace nsap
