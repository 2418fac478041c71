#include "formats/zonefile/master_file.h"
#include "../support/capture.h"
#include "check/check.h"
#include "formats/zonefile/upgrade.h"
#include "fuzz.h"

using namespace nsap;

namespace {

/// Large ranges are slow, and are tested at their limit elsewhere.
bool generates_much(std::string_view input) {
    std::string text;
    LineReader lines(input, "f");
    for (Line line; lines.next(line);)
        text += lower_case(line.raw);
    size_t digits = npos;
    for (const char c :
         std::string_view(text).substr(std::min(text.find("$generate"), text.size()))) {
        digits = c == '-' ? 0 : is_digit(c) && digits != npos ? digits + 1 : npos;
        if (digits == 3)
            return true;
    }
    return false;
}

std::optional<std::string> upgraded(std::string_view text, bool generic) {
    Capture capture;
    LineReader lines(text, "f");
    upgrade_zone(lines, {}, generic, capture.out, capture.reporter);
    capture.out.flush();
    return capture.reporter.status() == Status::ok ? std::optional(capture.output) : std::nullopt;
}

} // namespace

FUZZ_TARGET(master_file) {
    if (generates_much(input))
        return;
    const OwnedSample sample(input);
    REQUIRE(zone_detection_score(sample) <= sample.lines().size() + 1);

    SourceOptions options = read_as("zone");
    options.hosts.syntax.allow_long = true;
    const auto hosts = hosts_in(input, options);
    REQUIRE(is_safe_text(hosts));

    const auto modern = upgraded(input, input.size() % 2 == 0);
    if (modern) {
        REQUIRE(hosts == hosts_in(input, options, true));
        // Text that begins with NULs would be taken for UTF-16 the second time.
        REQUIRE(Decoder::detect(*modern) || upgraded(*modern, false) == modern);
    }

    Capture capture;
    const CheckOptions all{.all = true};
    Checker checker(options.tree, all, capture.reporter);
    options.includes = Includes::refuse;
    LineReader lines(input, "f");
    read_source(lines, {}, options, checker, checker);
    checker.report(capture.out);
    capture.out.flush();
    REQUIRE(is_safe_text(capture.output));
}
