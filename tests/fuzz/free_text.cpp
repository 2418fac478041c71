#include "../support/capture.h"
#include "address/decnet.h"
#include "address/net_scanner.h"
#include "fuzz.h"
#include "lookup/annotate.h"

using namespace nsap;

namespace {

/// Whether the address has the digits of the text. The DECnet-Plus forms add padding to them.
bool has_digits_of_text(const Mention& mention) {
    const Address& address = mention.parsed.address;
    if (is_decnet_address(mention.text) || is_idp_plus_dsp(mention.text))
        return parse_address(mention.text, {})->address == address;
    auto digits = lower_case(mention.text.substr(0, mention.text.find('/')));
    digits.resize(digits.size() - mention.suffix.size());
    digits.erase(0, digits.starts_with("0x") ? 2 : 0);
    std::erase_if(digits, std::not_fn(is_hex));
    return address.marked_as_prefix() ? digits.starts_with(address.digits())
                                      : digits == address.digits();
}

std::string listed_mentions(std::string_view text) {
    std::string list;
    while (const auto mention = next_mention(text)) {
        REQUIRE(has_digits_of_text(*mention));
        list += concat(static_cast<int>(mention->kind), ' ', mention->text, '\n');
    }
    return list;
}

std::string listed_nets(std::string_view text) {
    std::string list;
    for (auto net = take_net(text); !net.empty(); net = take_net(text)) {
        REQUIRE(looks_like_net(net) || (has_usual_afi(net) && contains(":-", net[2])));
        list += concat(net, '\n');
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
    LookupQueue queue(nullptr, capture.out, capture.reporter, Progress::hidden);
    LineReader lines(input);
    Annotator(lookup, style, false, queue, capture.out, capture.reporter).annotate(lines);
    queue.drain();
    return capture.output;
}

} // namespace

FUZZ_TARGET(free_text) {
    // Where the blocks fall, and what other lines hold, must not matter.
    std::string mentions_by_line;
    std::string nets_by_line;
    for (auto rest = input; !rest.empty();) {
        const auto line = concat('\n', take_until(rest, '\n'));
        mentions_by_line += listed_mentions(line);
        nets_by_line += listed_nets(line);
    }
    REQUIRE(listed_mentions(input) == mentions_by_line);
    REQUIRE(listed_nets(input) == nets_by_line);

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
