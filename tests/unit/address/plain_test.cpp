#include "address/plain.h"

#include "../testing.h"
#include "io/line_reader.h"

namespace nsap {
namespace {

// The reference below is written from the rules in plain.h. It shares no code with the fast paths,
// so that each of them is checked on every processor.

std::vector<size_t> reference_group_widths(std::string_view run) {
    std::vector<size_t> widths{0};
    for (const char c : run)
        if (c == '.')
            widths.push_back(0);
        else
            ++widths.back();
    return widths;
}

/// The plain hex with which the text begins, or nothing.
std::string reference_plain_hex(const std::string& text) {
    std::string run = text.substr(0, text.find_first_not_of("0123456789abcdefABCDEF."));
    const auto widths = reference_group_widths(run);
    const size_t digits = run.size() + 1 - widths.size();
    if (run.size() > 56 || digits % 2 == 1 || digits < 16 || digits > 40 || run[0] == '0')
        return "";
    if (widths.size() == 1)
        return digits > 16 && run.substr(15) == std::string(digits - 15, '0') ? "" : run;
    for (const size_t width : widths)
        if (width < 2 || width == 3)
            return "";
    return widths.front() == 2 && widths.back() == 2 ? run : "";
}

std::string reference_results(const std::string& text) {
    const std::string hex = reference_plain_hex(text);
    std::string digits = lower_case(hex);
    std::erase(digits, '.');
    std::string labels;
    for (const char digit : digits)
        labels.insert(0, {digit, '.'});
    std::string label_digits;
    for (size_t at = 0; at + 1 < text.size() && at < 80; at += 2) {
        if (std::isxdigit(text[at] & 0xff) == 0 || text[at + 1] != '.')
            break;
        label_digits.insert(0, 1, text[at]);
    }
    return concat(hex.size(), ' ', digits, ' ', hex.size(), ' ', labels, ' ',
                  2 * label_digits.size(), ' ', lower_case(label_digits));
}

std::string fast_path_results(const plain::Implementation& implementation, PaddedText text) {
    Address hex;
    Address labels;
    std::array<char, plain::labels_room> out{};
    char* end = out.data();
    const size_t hex_length = implementation.read_hex(text, hex);
    const size_t written_length = implementation.write_labels(text, end);
    const size_t labels_length = implementation.read_labels(text, labels);
    return concat(hex_length, ' ', hex_length > 0 ? hex.digits() : "", ' ', written_length, ' ',
                  std::string_view(out.data(), end), ' ', labels_length, ' ', labels.digits());
}

/// An address or a reverse name, with up to two bytes added or removed.
std::string nearly_plain(Dice& dice) {
    const Address address =
        dice.address(dice.below(2) == 0 ? 2 * (dice.below(24) + 1) : dice.below(48) + 1);
    const size_t style = dice.below(7);
    std::string text =
        style == 6 ? ReverseTree().name_of(address)->with_dot()
                   : to_string(address, {static_cast<AddressStyle>(style), dice.below(2) == 0});
    for (size_t changes = dice.below(3); changes > 0 && !text.empty(); --changes) {
        const size_t at = dice.below(text.size());
        if (dice.below(2) == 0)
            text.erase(at, 1);
        else
            text.insert(at, 1, dice.below(2) == 0 ? '.' : static_cast<char>(dice.below(256)));
    }
    return text;
}

TEST_CASE("each fast path agrees with a reference, whatever follows its text") {
    Dice dice;
    for (int round = 0; round < 20'000; ++round) {
        const std::string text = nearly_plain(dice);
        CAPTURE(text);
        const LineReader buffer(text + dice.text(16, "09aF.\n"));
        const PaddedText view = buffer.buffered().substr(0, text.size());
        const std::string expected = reference_results(text);
        REQUIRE(fast_path_results(plain::portable, view) == expected);
        REQUIRE(fast_path_results(plain::fastest, view) == expected);
    }
}

TEST_CASE("the general parser accepts without a warning all that the fast path reads") {
    Dice dice;
    size_t taken = 0;
    for (int round = 0; round < 50'000; ++round) {
        const LineReader buffer(nearly_plain(dice));
        const PaddedText text = buffer.buffered();
        CAPTURE(std::string(text));
        Address address;
        if (const size_t length = plain::read_hex(text, address)) {
            ++taken;
            const auto general = parse_any_spelling(text.substr(0, length), {});
            REQUIRE((general && general->address == address && !general->lacks_selector));
            REQUIRE(!suspicious_address_warning(text.substr(0, length)));
        }
    }
    CHECK(taken > 2500);
}

} // namespace
} // namespace nsap
