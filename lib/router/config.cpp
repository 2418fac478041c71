#include "router/config.h"

#include "base/block.h"
#include "io/pasted.h"
#include "router/router.h"
#include "router/syntaxes.h"

namespace nsap {
namespace {

constexpr WordSet indented_words(IndentedSyntax::own_words);
constexpr WordSet braces_words(BracesSyntax::own_words);

/// Hands the syntax a line that can mean nothing, without parsing it. False for any other line.
/// It reads up to a block past the line's end.
bool pass_over(std::string_view line, const Rules& rules, IndentedSyntax& syntax) {
    if (line.size() >= block_size)
        return false;
    const Block block(line.data());
    const uint64_t inside = first_bytes(line.size());
    const uint64_t blanks = block.any_of(' ', '\t');
    const uint64_t ink = ~blanks & inside;
    if ((ink & ~block.within('!', 'z')) != 0)
        return false;
    if (ink == 0) {
        syntax.pass_over(0, {}, {});
        return true;
    }
    const auto word_at = [=](size_t at) { return line.substr(at, first_bit(~(ink >> at))); };
    const size_t indent = first_bit(ink);
    const auto first = word_at(indent);
    if (first[0] == '/' || indented_words(first) || braces_words(first))
        return false;
    uint64_t long_words = ink;
    for (size_t length = 1; length < 2 * shortest_net; length *= 2)
        long_words &= long_words >> length;
    if (long_words != 0 && !find_net_shape(line.substr(first_bit(long_words))).empty())
        return false;
    for (uint64_t starts = ink & ~(ink << 1); starts != 0; starts &= starts - 1)
        if (rules.keywords()(word_at(first_bit(starts))))
            return false;
    syntax.pass_over(indent, first, line.substr(indent, std::bit_width(ink) - indent));
    return true;
}

} // namespace

void read_config(LineReader& lines, Gate& gate) {
    const Rules& rules = Rules::with((gate.sink().wants_routers() ? Rules::checks : 0U) |
                                     (gate.sink().takes_system_ids() ? Rules::name_maps : 0U));
    Interpreter interpreter(rules);
    Router router(gate);
    Syntaxes syntaxes(
        [&](const Statement& statement) { router.apply(interpreter.read(statement)); });
    CleanLine cleaner;
    for (Line line; lines.next(line);)
        if (auto* indented = syntaxes.indented();
            indented == nullptr || !pass_over(line.text, rules, *indented))
            syntaxes.read(cleaner.clean(line.text), lines.place());
    syntaxes.finish(gate);
    router.finish();
}

} // namespace nsap
