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

} // namespace
} // namespace nsap
