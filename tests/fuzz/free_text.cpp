#include "../support/capture.h"
#include "fuzz.h"
#include "lookup/annotate.h"

using namespace nsap;

void fuzz(std::string_view input) {
    for (auto rest = input; const auto mention = next_mention(rest);) {
        if (mention->kind == Mention::Kind::unmarked || mention->text.ends_with(']'))
            continue;
        const auto text = mention->is_id() && mention->kind != Mention::Kind::hex_id
                              ? concat("0x", mention->text.substr(0, mention->text.size() -
                                                                         mention->suffix.size()))
                              : std::string(mention->text);
        const auto again = parse_address(text, {});
        REQUIRE(again && again->address == mention->spelled.address);
    }

    // Taking the names out again must leave every byte as it was.
    constexpr std::string_view name = "a-name-that-no-input-holds";
    Capture capture;
    HostsIndex index(capture.reporter);
    index.add({{Address("49000119216800100100")}, name, {}, {"f", 1}});
    index.build();
    const NsapLookup lookup(&index, nullptr, ReverseTree());
    Window window(nullptr, capture.out, capture.reporter, Progress::hidden);
    LineReader lines(input);
    Annotator(lookup, {}, false, window, capture.out, capture.reporter).annotate(lines);
    window.drain();
    const auto added = concat(" (", name, ')');
    for (size_t at = 0; (at = capture.output.find(added, at)) != npos;)
        capture.output.erase(at, added.size());
    REQUIRE(capture.output == input || input.find(name) != npos);
}
