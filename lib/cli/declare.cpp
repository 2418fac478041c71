// The kinds of option. Values are converted here because CLI11 reads 053 as octal and takes "nan".
#include "cli/command_line.h"

namespace nsap {

Option& Option::relate(Relation relation, Others others) {
    for (const Option& other : others)
        relations_.emplace_back(relation, &other);
    return *this;
}

Option& CommandLine::declare(OptionHelp help, Option::Arity arity, Option::Setter set) {
    help.group = group_;
    return options_.emplace_back(std::move(help), arity, std::move(set));
}

Option& CommandLine::flag(std::string_view names, std::string help, bool& out) {
    return declare({names, "", std::move(help)}, Option::Arity::none, [&out](std::string_view) {
        out = true;
        return ok;
    });
}

Option& CommandLine::option(std::string_view names, std::string_view placeholder, std::string help,
                            Option::Setter set) {
    return declare({names, placeholder, std::move(help)}, Option::Arity::one, std::move(set));
}

Option& CommandLine::repeatable(std::string_view names, std::string_view placeholder,
                                std::string help, Option::Setter set) {
    return declare({names, placeholder, std::move(help) + " (repeatable)"}, Option::Arity::many,
                   std::move(set));
}

Option& CommandLine::text(std::string_view names, std::string_view placeholder, std::string help,
                          std::string& out) {
    return option(names, placeholder, std::move(help), [&out](std::string_view value) {
        out = value;
        return ok;
    });
}

Option& CommandLine::texts(std::string_view names, std::string_view placeholder, std::string help,
                           std::vector<std::string>& out) {
    return repeatable(names, placeholder, std::move(help), [&out](std::string_view value) {
        out.emplace_back(value);
        return ok;
    });
}

Option& CommandLine::number(std::string_view names, std::string help, uint32_t least, uint32_t most,
                            std::optional<uint32_t>& out) {
    return option(
        names, "N", std::move(help), [&out, least, most](std::string_view value) -> Result<void> {
            out = parse_number(value, most);
            if (!out || *out < least)
                return Problem{concat(quote(value), " is not a number from ", least, " to ", most)};
            return ok;
        });
}

Option& CommandLine::one_of(std::string_view names, std::string_view help, std::string words,
                            std::function<void(size_t)> set) {
    auto text = concat(help, "; one of: ", words);
    return option(
        names, "WORD", std::move(text),
        [words = std::move(words), set = std::move(set)](std::string_view value) -> Result<void> {
            const auto position = position_among(value, words);
            if (!position)
                return position.problem();
            set(*position);
            return ok;
        });
}

Result<size_t> position_among(std::string_view word, std::string_view words) {
    auto rest = words;
    for (size_t position = 0; !rest.empty(); ++position)
        if (equal_fold(take_word(rest), word))
            return position;
    return Problem{concat(quote(word), " is not one of: ", words, suggestion(word, words))};
}

} // namespace nsap
