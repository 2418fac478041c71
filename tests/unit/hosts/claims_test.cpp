#include "../testing.h"
#include "hosts/claims.h"

namespace nsap {
namespace {

TEST_CASE("claimed lines agree with a plain array, in whatever order they are claimed") {
    Dice dice;
    for (int round = 0; round < 200; ++round) {
        Claims claims;
        std::array<bool, 48> claimed{};
        for (int step = 0; step < 12; ++step) {
            const uint64_t first = 1 + dice.below(40);
            const uint64_t last = first + dice.below(5);
            claims.claim_lines({first, last});
            std::fill(&claimed[first], &claimed[last + 1], true);

            const uint64_t from = 1 + dice.below(40);
            const uint64_t to = from + dice.below(6);
            REQUIRE(claims.covers({from, to}) ==
                    std::all_of(&claimed[from], &claimed[to + 1], std::identity()));
        }
    }
}

TEST_CASE("a claimed NET is covered on its lines only, however it is dotted") {
    Claims claims;
    claims.claim_nets_in("peer 49.0001.1921.6800.10AB.00", {3, 20});
    claims.claim_nets_in("49.0001.1921.6800.10ab.00", {5, 5});
    CHECK(claims.covers("4900011921680010ab00", 3));
    CHECK(claims.covers("0x49.0001.1921680010ab.00", 20));
    CHECK_FALSE(claims.covers("49.0001.1921.6800.10ab.00", 2));
    CHECK_FALSE(claims.covers("49.0001.1921.6800.10ab.00", 21));
    CHECK_FALSE(claims.covers("49.0001.1921.6800.10ac.00", 5));
}

} // namespace
} // namespace nsap
