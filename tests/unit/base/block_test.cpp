#include "../testing.h"
#include "base/block.h"

namespace nsap {
namespace {

/// The expected mask comes from a plain loop, since off x86 both classes are the same code.
template <class Test>
uint64_t mask_by_loop(std::string_view text, Test test) {
    uint64_t mask = 0;
    for (size_t at = 0; at < std::min(text.size(), block_size); ++at)
        if (test(static_cast<unsigned char>(text[at])))
            mask |= uint64_t{1} << at;
    return mask;
}

TEST_CASE_TEMPLATE("a block classifies each of its bytes, and no others", Tested, Block,
                   PortableBlock) {
    Dice dice;
    for (int i = 0; i < 2000; ++i) {
        std::string text(dice.below(2 * block_size), ' ');
        for (char& c : text)
            c = static_cast<char>(dice.below(256));
        const std::string whole = dice.text(dice.below(20), "x\n") + text;
        const std::vector<char> exact(whole.begin(),
                                      whole.end()); // so that a sanitizer sees the end
        const Tested block(std::string_view(exact.data(), exact.size()),
                           whole.size() - text.size());
        const auto first = static_cast<unsigned char>(text.c_str()[text.size() / 2]);
        const auto low = static_cast<char>(dice.below(100) + 1);
        const auto high = static_cast<char>(low + dice.below(27));

        REQUIRE(block.any_of(static_cast<char>(first), low) ==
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
