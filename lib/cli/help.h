#pragma once

#include <span>
#include <string>
#include <string_view>

namespace nsap {

struct Usage {
    std::string_view synopsis; // after the tool's name
    std::string_view summary;
    std::string_view examples; // whole lines
    std::string_view common{}; // the long names of the options that -h shows, with blanks between
};

struct OptionHelp {
    std::string_view names; // "-f,--file", or a subcommand
    std::string_view placeholder;
    std::string text;
    std::string_view group{};
};

/// Fits 80 columns. The options of a group must stand together.
std::string help_text(std::string_view tool, const Usage& usage,
                      std::span<const OptionHelp> options);
/// For -h: the first sentence, two examples, any subcommands and the common options.
std::string short_help_text(std::string_view tool, const Usage& usage,
                            std::span<const OptionHelp> options);
/// The word in the blank-separated list that `word` is a slip for, as "; did you mean X?", or "".
std::string suggestion(std::string_view word, std::string_view list);

} // namespace nsap
