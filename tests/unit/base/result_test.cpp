#include "../testing.h"
#include "base/padded_text.h"

namespace nsap {
namespace {

TEST_CASE("asking a result for what it does not hold is an internal error") {
    const Result<int> failed = Problem{"no"};
    const Result<int> worked = 7;
    CHECK(failed.problem().message == "no");
    CHECK(*worked == 7);
    CHECK_THROWS_AS(static_cast<void>(*failed), std::logic_error);
    CHECK_THROWS_AS(worked.problem(), std::logic_error);
    CHECK_THROWS_AS(Result<void>(ok).problem(), std::logic_error);
}

TEST_CASE("only a view within padded text gets its padding") {
    const PaddedString padded("one two");
    CHECK(std::string(padded.view().part(trim(padded.view().substr(3)))) == "two");
    CHECK_THROWS_AS(padded.view().substr(0, 3).part(padded.view()), std::logic_error);
}

} // namespace
} // namespace nsap
