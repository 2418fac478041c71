#include "resolve/resolv_conf.h"

#include "../testing.h"

namespace nsap {
namespace {

/// Lines end at '|'.
ResolverSettings configured(std::string_view lines, const ResolverEnvironment& environment) {
    Capture capture;
    ResolvConf conf(capture.reporter, 53, true);
    while (!lines.empty())
        conf.read_line(take_until(lines, '|'), {});
    return conf.settings(environment);
}

std::string names_tried(std::string_view lines, const ResolverEnvironment& environment) {
    std::string names;
    for (const Name& name : configured(lines, environment).search.candidates("r"))
        names += name.with_dot() + ' ';
    return std::string(trim(names));
}

TEST_CASE("the search list of resolv.conf") {
    check_cases(
        [](std::string_view lines) {
            return names_tried(lines, {{}, "", "box.site.test"});
        },
        {{"", "r.site.test. r."},
         {"search", "r.site.test. r."},
         {"search .", "r."},
         {"domain a b", "r.a. r."},
         {"domain a|search b c", "r.b. r.c. r."},
         {"search b c|domain a", "r.a. r."},
         {"search a|options ndots:0", "r. r.a."},
         {"search a|options no-tld-query", "r.a."},
         {"search a .|options no-tld-query", "r.a. r."}});
    CHECK(names_tried("", {{}, "", "box"}) == "r.");
    CHECK(names_tried("search a", {"b\tc", "", "box.site.test"}) == "r.b. r.c. r.");
    CHECK(names_tried("", {"", "", "box.site.test"}) == "r.");
}

TEST_CASE("RES_OPTIONS amends the file's options, within their bounds") {
    const auto settings = configured("options timeout:9 attempts:1 rotate",
                                     {{}, "attempts:70000 ndots:16 use-vc", ""});
    CHECK(settings.timeout == std::chrono::seconds(9));
    CHECK(settings.tries == 5);
    CHECK(settings.search.ndots == 15);
    CHECK(settings.rotate);
    CHECK(settings.tcp);
}

TEST_CASE("with no usable nameserver line, the local machine is asked") {
    check_cases([](std::string_view lines) { return configured(lines, {}).servers.at(0).text(); },
                {{"", "127.0.0.1:53"},
                 {"nameserver ns.test", "127.0.0.1:53"},
                 {"nameserver fe80::1%nosuch|nameserver 192.0.2.1", "192.0.2.1:53"},
                 {"nameserver fe80::1%1", "[fe80::1%1]:53"}});
}

} // namespace
} // namespace nsap
