#include "../support/capture.h"
#include "fuzz.h"
#include "lookup/annotate.h"

using namespace nsap;

namespace {

/// Each mention must hold the digits of its text.
std::string listed_mentions(std::string_view text) {
    std::string list;
    while (const auto mention = next_mention(text)) {
        auto digits = lower_case(mention->text.substr(0, mention->text.find('/')));
        digits.resize(digits.size() - mention->suffix.size());
        digits.erase(0, digits.starts_with("0x") ? 2 : 0);
        std::erase_if(digits, std::not_fn(is_hex));
        const Address& address = mention->parsed.address;
        REQUIRE(address.marked_as_prefix() ? digits.starts_with(address.digits())
                                           : digits == address.digits());
        list += concat(mention->text, '\n');
    }
    return list;
}

constexpr std::string_view odd_name = "a-name-that-no-input-holds";

std::string annotated(std::string_view input, NameStyle style) {
    Capture capture;
    HostsIndex index(capture.reporter);
    index.add({{Address("49000119216800100100")}, odd_name, {}, {"f", 1}});
    index.build();
    const NsapLookup lookup(&index, nullptr, ReverseTree());
    Window window(nullptr, capture.out, capture.reporter, Progress::hidden);
    LineReader lines(input);
    Annotator(lookup, style, false, window, capture.out, capture.reporter).annotate(lines);
    window.drain();
    return capture.output;
}

} // namespace

FUZZ_TARGET(free_text) {
    // Where the blocks fall, and what other lines hold, must not matter.
    std::string line_by_line;
    for (auto rest = input; !rest.empty();)
        line_by_line += listed_mentions(concat(' ', take_until(rest, '\n')));
    REQUIRE(listed_mentions(input) == line_by_line);

    // Aligning changes only spaces, and taking the names out again leaves every byte as it was.
    std::string output = annotated(input, {});
    std::string aligned = annotated(input, {.align = true});
    std::string squeezed = output;
    std::erase(aligned, ' ');
    std::erase(squeezed, ' ');
    REQUIRE(aligned == squeezed);
    const auto added = concat(" (", odd_name, ')');
    for (size_t at = 0; (at = output.find(added, at)) != npos;)
        output.erase(at, added.size());
    REQUIRE(output == input || input.find(odd_name) != npos);
}
