#include "../support/capture.h"
#include "fuzz.h"

using namespace nsap;

void fuzz(std::string_view input) {
    detect_kind(input);
    REQUIRE(is_safe_text(hosts_in(input, read_as("config"))));
    SourceOptions options = read_as("isis-hostnames");
    options.hosts.syntax.area = Address("490001");
    REQUIRE(is_safe_text(hosts_in(input, options)));
}
