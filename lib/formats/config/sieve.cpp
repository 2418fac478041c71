#include "formats/config/sieve.h"

#include "address/address.h"
#include "base/block.h"

namespace nsap {
namespace {

/// The windows on a long line overlap by more than a keyword, or the shortest NET.
constexpr size_t window_step = 40;

/// Up to a block of a line, as masks.
struct Window {
    explicit Window(std::string_view rest) : text(rest.data()) {
        const Block block(text);
        const uint64_t inside = first_bytes(rest.size());
        ink = block.within('!', 'z') & inside;
        uint64_t long_runs = ink & ink >> 1;
        long_runs &= long_runs >> 2;
        long_runs &= long_runs >> 4;
        long_runs &= long_runs >> 8;
        const uint64_t others = inside & ~ink & ~block.any_of(' ');
        plain = (others == 0 || (others & ~block.any_of('\t')) == 0) &&
                (long_runs == 0 || (long_runs & block.within('0', '9')) == 0);
    }

    std::string_view word_at(size_t at) const { return {text + at, first_bit(~(ink >> at))}; }

    bool has_keyword(const Rules& rules) const {
        for (uint64_t starts = ink & ~(ink << 1); starts != 0; starts &= starts - 1)
            if (rules.is_keyword(word_at(first_bit(starts))))
                return true;
        return false;
    }

    const char* text;
    uint64_t ink;
    /// It has no brace, nothing that pasting leaves, and no digit that could begin a NET.
    bool plain;
};

} // namespace

[[gnu::flatten]] bool sift(std::string_view line, const Rules& rules, IndentedSyntax& syntax) {
    if (line == "!") // Cisco's divider, which opens and closes nothing
        return true;
    const Window start(line);
    const size_t indent = std::min(first_bit(start.ink), line.size());
    if (indent >= window_step || !start.plain)
        return false;
    const auto first = start.word_at(indent);

    if (first.starts_with('/') || indent + first.size() == block_size)
        return false;
    const bool may_match = !syntax.is_nested(indent) || rules.may_begin_with(first);
    if (may_match && start.has_keyword(rules))
        return false;
    for (size_t at = window_step; at + (block_size - window_step) < line.size(); at += window_step)
        if (const Window next(line.substr(at));
            !next.plain || (may_match && next.has_keyword(rules)))
            return false;
    syntax.pass_over(indent, first, trim(line.substr(indent)));
    return true;
}

} // namespace nsap
