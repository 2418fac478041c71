#include "cli/help.h"

#include "base/text.h"

#include <numeric>
#include <utility>
#include <vector>

namespace nsap {
namespace {

constexpr size_t width = 79;
constexpr size_t text_column = 26;
constexpr size_t subcommand_column = 12;

/// Continues `line` with the words, folding them at `indent`.
std::string folded(std::string line, std::string_view words, size_t indent) {
    std::string out;
    for (auto word = take_word(words); !word.empty(); word = take_word(words)) {
        if (line.size() + 1 + word.size() > width)
            out += std::exchange(line, "") + '\n';
        line.resize(line.empty() ? indent : std::max(line.size() + 1, indent), ' ');
        line += word;
    }
    return out + line + '\n';
}

std::string entry_text(const OptionHelp& option, std::string_view text) {
    if (!option.names.starts_with('-'))
        return folded(concat("  ", option.names), text, subcommand_column);
    const bool has_short = contains(option.names, ',');
    const auto names = concat(has_short ? concat("  ", option.names.substr(0, 3), ' ') : "      ",
                              option.names.substr(has_short ? 3 : 0));
    return folded(concat(names, ' ', option.placeholder, option.placeholder.empty() ? "" : " "),
                  text, text_column);
}

std::string examples_text(std::string_view examples, size_t most) {
    std::string out = "\nExamples:\n";
    for (; most > 0 && !examples.empty(); --most)
        out += concat("  ", take_until(examples, '\n'), '\n');
    return out;
}

size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= b.size(); ++j)
            diagonal = std::exchange(
                row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
    }
    return row.back();
}

} // namespace

std::string help_text(std::string_view tool, const Usage& usage,
                      std::span<const OptionHelp> options) {
    std::string out = concat("usage: ", tool, ' ', usage.synopsis, "\n\n");
    out += folded("", usage.summary, 0);
    std::string_view group;
    for (const OptionHelp& option : options) {
        if (std::exchange(group, option.group) != option.group)
            out += concat('\n', group, ":\n");
        out += entry_text(option, option.text);
    }
    return out + examples_text(usage.examples, npos);
}

std::string short_help_text(std::string_view tool, const Usage& usage,
                            std::span<const OptionHelp> options) {
    const auto sentence =
        usage.summary.substr(0, std::min(usage.summary.find(". "), usage.summary.size()) + 1);
    std::string out = concat("usage: ", tool, ' ', usage.synopsis, "\n\n", folded("", sentence, 0),
                             examples_text(usage.examples, 2), '\n');
    for (const OptionHelp& option : options) {
        const bool is_subcommand = !option.names.starts_with('-');
        if (!is_subcommand &&
            !is_one_of(option.names.substr(option.names.find("--")), usage.common))
            continue;
        // A list of values that would take more than two lines is left to --help.
        const std::string_view text = option.text;
        const bool is_long = text.size() > 2 * (width - text_column);
        out += entry_text(option, is_long ? text.substr(0, text.find(';')) : text);
    }
    return out + "\nUse --help to list every option.\n";
}

std::string suggestion(std::string_view word, std::string_view list) {
    std::string_view best;
    size_t least = word.size() > 4 ? 3 : 2;
    for (auto known = take_word(list); !known.empty(); known = take_word(list)) {
        const size_t distance = word.size() > 3 && known.starts_with(word)
                                    ? 1
                                    : edit_distance(word.substr(0, 40), known);
        if (distance < least) {
            least = distance;
            best = known;
        }
    }
    return best.empty() ? "" : concat("; did you mean ", best, '?');
}

} // namespace nsap
