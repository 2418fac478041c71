// Files whose format is detected, and containers, whose parts may have any format.
#include "../support/capture.h"
#include "fuzz.h"

using namespace nsap;

namespace {

void fuzz_import(SourceOptions options, std::string_view input) {
    if (input.size() % 2 == 0)
        options.hosts.syntax.area = Address("490001");
    try {
        REQUIRE(is_safe_text(hosts_in(input, options)));
    } catch (const Failure& failure) {
        REQUIRE(failure.status() == Status::failed);
    }
}

} // namespace

FUZZ_TARGET(detect) { fuzz_import({}, input); }
FUZZ_TARGET(markdown) { fuzz_import(read_as("markdown"), input); }
FUZZ_TARGET(session) { fuzz_import(read_as("isis-hostnames"), input); }
