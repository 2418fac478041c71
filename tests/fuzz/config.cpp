#include "../support/capture.h"
#include "fuzz.h"

using namespace nsap;

namespace {

std::string with_zero_width_spaces(std::string_view text) {
    std::string result;
    while (!text.empty())
        result += concat("\xe2\x80\x8b", take_until(text, '\n'), '\n');
    return result;
}

} // namespace

FUZZ_TARGET(config) {
    detect_format(std::string(input));
    const auto hosts = hosts_in(input, read_as("config"));
    REQUIRE(is_safe_text(hosts));
    if (std::all_of(input.begin(), input.end(),
                    [](char c) { return (c >= ' ' && c <= '~') || contains("\t\n", c); }))
        REQUIRE(hosts == hosts_in(with_zero_width_spaces(input), read_as("config")));
}
