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
        if (!option.names.starts_with('-')) {
            out += folded(concat("  ", option.names), option.text, subcommand_column);
            continue;
        }
        const bool has_short = contains(option.names, ',');
        const auto names =
            concat(has_short ? concat("  ", option.names.substr(0, 3), ' ') : "      ",
                   option.names.substr(has_short ? 3 : 0));
        out += folded(concat(names, ' ', option.placeholder, option.placeholder.empty() ? "" : " "),
                      option.text, text_column);
    }
    out += "\nExamples:\n";
    for (auto rest = usage.examples; !rest.empty();)
        out += concat("  ", take_until(rest, '\n'), '\n');
    return out;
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
