// What must hold of the hosts in any file of a kind.
#include "../support/capture.h"
#include "fuzz.h"

using namespace nsap;

namespace {

void fuzz_kind(std::string_view kind, std::string_view input) {
    SourceOptions options = read_as(kind);
    const Sample sample(input);
    REQUIRE(options.kind->fit(sample, options) <= std::max<size_t>(sample.lines().size(), 1));
    try {
        REQUIRE(is_safe_text(hosts_in(input, options)));
        options.hosts.syntax.area = Address("490001");
        REQUIRE(is_safe_text(hosts_in(input, options)));
    } catch (const Failure& failure) {
        REQUIRE(std::string_view(failure.what()).find("limit") != npos);
    }
}

} // namespace

FUZZ_TARGET(json) { fuzz_kind("json", input); }
FUZZ_TARGET(yaml) { fuzz_kind("yaml", input); }
FUZZ_TARGET(ini) { fuzz_kind("ini", input); }
FUZZ_TARGET(session) { fuzz_kind("isis-hostnames", input); }
