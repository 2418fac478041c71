#include "../testing.h"
#include "base/block.h"

namespace nsap {
namespace {

TEST_CASE("a block agrees with its portable twin") {
    Dice dice;
    for (int i = 0; i < 2000; ++i) {
        std::array<char, block_size> text{};
        for (char& c : text)
            c = static_cast<char>(dice.below(256));
        const Block block(text.data());
        const PortableBlock twin(text.data());
        const auto low = static_cast<char>(dice.below(100) + 1);
        const auto high = static_cast<char>(low + dice.below(27));
        REQUIRE(block.any_of(text[3], text[40], low) == twin.any_of(text[3], text[40], low));
        REQUIRE(block.within(low, high) == twin.within(low, high));
        const auto is_odd = [](auto c) { return (c < '*') | ((c > 'a') & (c != 'x')); };
        REQUIRE(block.where(is_odd) == twin.where(is_odd));
        REQUIRE(block.non_ascii() == twin.non_ascii());
    }
}

} // namespace
} // namespace nsap
