#include "../support/capture.h"
#include "fuzz.h"

using namespace nsap;

namespace {

/// The same lines, each with a zero-width space, which keeps the sieve from passing over it.
std::string unsiftable(std::string_view text) {
    std::string result;
    while (!text.empty())
        result += concat(take_until(text, '\n'), "\xe2\x80\x8b\n");
    return result;
}

} // namespace

FUZZ_TARGET(config) {
    detect_format(input);
    const auto hosts = hosts_in(input, read_as("config"));
    REQUIRE(is_safe_text(hosts));
    if (std::all_of(input.begin(), input.end(),
                    [](char c) { return (c >= ' ' && c <= '~') || contains("\t\n", c); }))
        REQUIRE(hosts == hosts_in(unsiftable(input), read_as("config")));
}
