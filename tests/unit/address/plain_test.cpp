#include "address/plain.h"

#include "../testing.h"

namespace nsap {
namespace {

std::string kernel_results(const plain::Kernels& kernels, const std::string& text) {
    Address hex;
    Address labels;
    std::array<char, 2 * plain::reach> out{};
    char* end = out.data();
    const size_t hex_length = kernels.read_hex(text.data(), hex);
    const size_t written_length = kernels.hex_to_labels(text.data(), end);
    const size_t labels_length = kernels.read_labels(text.data(), labels);
    return concat(hex_length, ' ', hex_length > 0 ? hex.digits() : "", ' ', written_length, ' ',
                  std::string_view(out.data(), end), ' ', labels_length, ' ', labels.digits());
}

std::string nearly_plain(Dice& dice) {
    const Address address =
        dice.address(dice.below(2) == 0 ? 2 * (dice.below(24) + 1) : dice.below(48) + 1);
    const size_t style = dice.below(7);
    std::string text = style == 6
                           ? ReverseTree().name_of(address)->with_dot()
                           : to_string(address, {static_cast<Style>(style), dice.below(2) == 0});
    for (size_t changes = dice.below(3); changes > 0; --changes)
        text.insert(dice.below(text.size()), 1,
                    dice.below(2) == 0 ? '.' : static_cast<char>(dice.below(256)));
    return text + '\n' + dice.text(plain::reach, "09aF.\n");
}

TEST_CASE("the vector code, its portable twin and the general path agree") {
    Dice dice;
    size_t taken = 0;
    for (int round = 0; round < 100'000; ++round) {
        const std::string text = nearly_plain(dice);
        CAPTURE(text);
        REQUIRE(kernel_results(plain::best_kernels(), text) ==
                kernel_results(plain::portable_kernels(), text));
        const auto word = std::string_view(text).substr(0, text.find('\n'));
        REQUIRE(plain::address_match(PaddedText::in_padded_buffer(word), {}) ==
                address_match(word, {}));
        Address address;
        if (const size_t length = plain::portable_kernels().read_hex(text.data(), address)) {
            ++taken;
            const auto general = parse_address(text.substr(0, length), {});
            REQUIRE((general && general->address == address && !general->lacks_selector));
            REQUIRE(!suspicious_address_warning(text.substr(0, length)));
        }
    }
    CHECK(taken > 5000);
}

} // namespace
} // namespace nsap
