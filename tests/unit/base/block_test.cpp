#include "../testing.h"
#include "base/block.h"

namespace nsap {
namespace {

/// The expected mask comes from a plain loop, since off x86 both classes are the same code.
template <class Test>
uint64_t mask_by_loop(std::string_view text, Test test) {
    uint64_t mask = 0;
    for (size_t at = 0; at < block_size; ++at)
        if (test(static_cast<unsigned char>(text[at])))
            mask |= uint64_t{1} << at;
    return mask;
}

TEST_CASE_TEMPLATE("a block classifies each of its bytes", Tested, Block, PortableBlock) {
    Dice dice;
    for (int i = 0; i < 2000; ++i) {
        std::string text(block_size, ' ');
        for (char& c : text)
            c = static_cast<char>(dice.below(256));
        const PaddedString padded("x" + text);
        const Tested block(padded.view(), 1);
        const auto first = static_cast<unsigned char>(text[3]);
        const auto low = static_cast<char>(dice.below(100) + 1);
        const auto high = static_cast<char>(low + dice.below(27));

        REQUIRE(block.any_of(text[3], low) ==
                mask_by_loop(text, [&](int byte) { return byte == first || byte == low; }));
        REQUIRE(block.within(low, high) ==
                mask_by_loop(text, [&](int byte) { return byte >= low && byte <= high; }));
        REQUIRE(block.non_ascii() == mask_by_loop(text, [](int byte) { return byte >= 128; }));
        REQUIRE(block.where([](auto c) {
            return (c > 'a') & (c != 'x');
        }) == mask_by_loop(text, [](int byte) { return byte > 'a' && byte < 128 && byte != 'x'; }));
    }
}

} // namespace
} // namespace nsap
